package org.irpft.core.check;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What {@link ModelCheck} found. Its text ends with what the problem can use, and what it would need for the rest. */
public final class CheckReport {
    private final List<Finding> findings;
    private final List<String> warnings;
    private final List<String> usability;

    CheckReport(List<Finding> findings, List<String> warnings, List<String> usability) {
        this.warnings = List.copyOf(warnings);
        this.findings = List.copyOf(findings);
        this.usability = List.copyOf(usability);
    }

    /** The checks that were made. A model that throws, mutates or hides randomness gets no statistical ones. */
    public List<Finding> findings() {
        return findings;
    }

    /** What may be a mistake, or may spoil planning at the default settings, each with what would help. They fail no check. */
    public List<String> warnings() {
        return warnings;
    }

    /** Whether no check failed. */
    public boolean passed() {
        return findings.stream().noneMatch(finding -> finding.verdict() == Finding.Verdict.FAILED);
    }

    /** Throws an {@link AssertionError} with the whole report if a check failed. */
    public void assertPassed() {
        if (!passed()) {
            throw new AssertionError("the model has a mistake:\n" + this);
        }
    }

    @Override
    public String toString() {
        String checks = Stream.concat(
                        findings.stream().map(Finding::toString),
                        warnings.stream().map(warning -> "warn  " + warning))
                .collect(Collectors.joining("\n"));
        return usability.isEmpty() ? checks : checks + "\n\n" + String.join("\n", usability);
    }
}
