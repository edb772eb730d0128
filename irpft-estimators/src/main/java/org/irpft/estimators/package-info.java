/**
 * Estimators of the entropy of a particle belief, for rewards that depend on the agent's
 * uncertainty.
 */
@NullMarked
package org.irpft.estimators;

import org.jspecify.annotations.NullMarked;
