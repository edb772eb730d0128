package org.irpft.core.check;

/**
 * The outcome of one check.
 *
 * @param claim what should be true of the model
 * @param detail what is wrong, or why it could not be told; empty if the check passed
 */
public record Finding(String claim, Verdict verdict, String detail) {
    /** How a check ended. */
    public enum Verdict {
        PASSED,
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
