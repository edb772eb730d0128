package org.irpft.experiments;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.irpft");

    @ParameterizedTest
    @CsvSource({
        "api, org.ejml..",
        "core, org.irpft.core.. com.sun.management.. jdk.incubator.vector..",
        "problems, org.irpft.problems.. javax.xml.. org.xml.sax..",
        "filters, org.irpft.filters.. org.irpft.core.toolkit.. org.ejml..",
        "offline, org.irpft.offline.. org.irpft.core.toolkit.. org.irpft.core.parts.. javax.xml.. org.xml.sax.. com.sun.management.. jdk.incubator.vector..",
        "estimators, org.irpft.estimators.. org.irpft.core.toolkit.. org.ejml..",
        "baselines, org.irpft.baselines.. org.irpft.core.toolkit.. org.irpft.core.parts.."
    })
    void aModuleUsesOnlyWhatItMay(String module, String allowed) {
        noClasses()
                .that()
                .resideInAPackage("org.irpft." + module + "..")
                .should()
                .dependOnClassesThat()
                .resideOutsideOfPackages(
                        (allowed + " java.. org.jspecify.. org.apache.commons.rng.. org.irpft.api..").split(" ", -1))
                .check(PRODUCT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"problems", "estimators", "filters", "baselines", "offline"})
    void whatWeShipUsesOnlyWhatAnyPluginCan(String module) {
        noClasses()
                .that()
                .resideInAPackage("org.irpft." + module + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.irpft.api.internal..", "org.irpft.core.internal..")
                .check(PRODUCT);
    }

    @Test
    void theCommandLineKnowsComponentsOnlyAsPlugins() {
        noClasses()
                .that()
                .resideInAPackage("org.irpft.experiments..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.irpft.problems..",
                        "org.irpft.estimators..",
                        "org.irpft.filters..",
                        "org.irpft.baselines..")
                .check(PRODUCT);
        slices().matching("org.irpft.experiments.internal.(*)..")
                .should()
                .beFreeOfCycles()
                .check(PRODUCT);
    }

    @Test
    void noPublicSignatureShowsAnInternalType() {
        assertThat(PRODUCT.stream()
                        .filter(type -> !type.getPackageName().contains(".internal")
                                && type.getModifiers().contains(JavaModifier.PUBLIC))
                        .flatMap(type -> type.getMembers().stream())
                        .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC)
                                || member.getModifiers().contains(JavaModifier.PROTECTED))
                        .flatMap(member -> member.getAllInvolvedRawTypes().stream())
                        .map(JavaClass::getName))
                .isNotEmpty()
                .noneMatch(name -> name.contains(".internal."));
    }

    @Test
    void thereIsNoAmbientRandomnessOrStaticVariable() {
        noClasses()
                .should()
                .callMethod(Math.class, "random")
                .orShould()
                .dependOnClassesThat()
                .areAssignableTo(RandomGenerator.class)
                .check(PRODUCT);
        fields().that().areStatic().should().beFinal().check(PRODUCT);
    }
}
