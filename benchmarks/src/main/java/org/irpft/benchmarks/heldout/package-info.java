/**
 * Three held-out problems, which measure how well a planner generalises. They use only the public API, as a user's plugin
 * does, and each has a hand-written rule as its rollout policy. Do not use them to design or tune a planner.
 */
@NullMarked
package org.irpft.benchmarks.heldout;

import org.jspecify.annotations.NullMarked;
