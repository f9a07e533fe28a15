/** Results as scripts read them: JSON, CSV and the competition's lines. */
@NullMarked
package dev.cnflens.ide.report;

import org.jspecify.annotations.NullMarked;
