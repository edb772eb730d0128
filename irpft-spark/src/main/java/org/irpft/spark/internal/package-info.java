/** Runs a study's episodes on Apache Spark. */
@NullMarked
package org.irpft.spark.internal;

import org.jspecify.annotations.NullMarked;
