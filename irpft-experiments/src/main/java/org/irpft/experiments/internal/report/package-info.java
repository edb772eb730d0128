/** Statistics, figures and the page that is made from stored results. */
@NullMarked
package org.irpft.experiments.internal.report;

import org.jspecify.annotations.NullMarked;
