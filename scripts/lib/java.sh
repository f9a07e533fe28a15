# shellcheck shell=sh
# Sets $java to the java of JAVA_HOME, else the first on the PATH, without starting a process.
# On macOS, JAVA_HOME may name a .jdk folder, which has the Java in Contents/Home.

java=java
search=${JAVA_HOME:+$JAVA_HOME/bin:$JAVA_HOME/Contents/Home/bin:}$PATH:
while [ -n "$search" ]; do
  if [ -f "${search%%:*}/java" ]; then
    # shellcheck disable=SC2034 # used by the scripts that source this one
    java=${search%%:*}/java
    break
  fi
  search=${search#*:}
done
