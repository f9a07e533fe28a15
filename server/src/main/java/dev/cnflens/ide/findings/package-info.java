/** Every diagnostic with its fixes, one class a finding. */
@NullMarked
package dev.cnflens.ide.findings;

import org.jspecify.annotations.NullMarked;
