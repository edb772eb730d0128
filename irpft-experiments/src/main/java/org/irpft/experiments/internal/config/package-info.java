/** YAML with line numbers, and its binding to parameter records. */
@NullMarked
package org.irpft.experiments.internal.config;

import org.jspecify.annotations.NullMarked;
