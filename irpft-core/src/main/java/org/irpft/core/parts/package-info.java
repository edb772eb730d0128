/**
 * The replaceable parts of a search, such as the selection rule, the leaf value and the backup.
 * Each part is a small interface, and has a provider class through which a study file can name an
 * implementation.
 */
@NullMarked
package org.irpft.core.parts;

import org.jspecify.annotations.NullMarked;
