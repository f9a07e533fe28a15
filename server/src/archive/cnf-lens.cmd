@echo off
rem Runs the command line, or with "lsp" the language server. JAVA_OPTS adds JVM flags.
setlocal DisableDelayedExpansion

set "CNF_LENS_JAVA="
for %%j in (java.exe) do set "CNF_LENS_JAVA=%%~$PATH:j"
if defined JAVA_HOME if exist "%JAVA_HOME%\bin\java.exe" set "CNF_LENS_JAVA=%JAVA_HOME%\bin\java.exe"
if not defined CNF_LENS_JAVA (
  echo cnf-lens: cannot find java. Install Java 17 or newer, or set JAVA_HOME. 1>&2
  exit /b 2
)

rem Java garbles a path with letters outside the ANSI code page, and the short name has none.
for %%l in ("%~dp0..\lib") do set "CNF_LENS_LIB=%%~fsl"
"%CNF_LENS_JAVA%" "@%CNF_LENS_LIB%\jvm.options" %JAVA_OPTS% -cp "%CNF_LENS_LIB%\cnf-lens.jar" dev.cnflens.cli.Main %*
exit /b %ERRORLEVEL%
