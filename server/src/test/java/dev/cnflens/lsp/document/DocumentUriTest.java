package dev.cnflens.lsp.document;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DocumentUriTest {
  @ParameterizedTest
  @CsvSource({
    "file://wsl%24/Debian/home/a.cnf, //wsl$/Debian/home/a.cnf",
    "file://wsl$/Debian/a%20b.cnf, //wsl$/Debian/a b.cnf",
    "file://lab_server/share/a.cnf, //lab_server/share/a.cnf",
    "file:///c%3A/Users/a.cnf, c:/Users/a.cnf",
    "file://localhost/C:/a.cnf, C:/a.cnf"
  })
  void windowsPathsKeepTheirHostOrDrive(String uri, String path) {
    assertEquals(Optional.of(path), DocumentUri.pathText(uri, true));
  }

  @Test
  void onlyWindowsHasPathsToOtherHosts() {
    assertEquals(Optional.empty(), DocumentUri.pathText("file://lab_server/share/a.cnf", false));
    assertEquals(Optional.of("/c:/a+b.cnf"), DocumentUri.pathText("file:///c:/a+b.cnf", false));
  }
}
