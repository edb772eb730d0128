package org.irpft.core.check;

/**
 * The outcome of one check of a model.
 *
 * @param claim the property that the model should have
 * @param verdict whether the model has the property
 * @param detail what is wrong, or why the check was skipped; empty if the check passed
 */
public record Finding(String claim, Verdict verdict, String detail) {
    /** The possible results of a check. */
    public enum Verdict {
        /** The check found no mistake. */
        PASSED,
        /** The check found a mistake. */
        FAILED,
        /** The check does not apply, or could be made only in part. */
        SKIPPED
    }

    @Override
    public String toString() {
        String mark = switch (verdict) {
            case PASSED -> "ok    ";
            case FAILED -> "FAIL  ";
            case SKIPPED -> "skip  ";
        };
        return mark + claim + (detail.isEmpty() ? "" : "\n      " + detail);
    }
}
