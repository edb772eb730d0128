package org.irpft.experiments.internal.io;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Reads and writes JSON. Reading is strict, so that nothing is misread without an error. */
public final class Json {
    private static final int LARGEST_FILE = 64_000_000;
    private static final ObjectMapper OWN_FILES =
            strict().propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE).build();

    private Json() {}

    /** Returns a builder that refuses unknown, missing and repeated keys, and values of the wrong type. */
    public static JsonMapper.Builder strict() {
        return JsonMapper.builder()
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .enable(
                        DeserializationFeature.FAIL_ON_TRAILING_TOKENS,
                                DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES,
                        DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES,
                                DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
                .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
                .disable(MapperFeature.ALLOW_COERCION_OF_SCALARS)
                .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
                .visibility(PropertyAccessor.IS_GETTER, JsonAutoDetect.Visibility.NONE)
                .defaultSetterInfo(JsonSetter.Value.forContentNulls(Nulls.FAIL));
    }

    public static String write(Object value) {
        return write(value, OWN_FILES.writer());
    }

    public static String writeIndented(Object value) {
        return write(value, OWN_FILES.writerWithDefaultPrettyPrinter()) + "\n";
    }

    private static String write(Object value, ObjectWriter writer) {
        try {
            return writer.writeValueAsString(value);
        } catch (JsonProcessingException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Reads a file that irpft wrote, whose format version is from 1 to the given version. */
    public static <T> T read(Path file, Class<T> type, int version, Consumer<JsonNode> migration) {
        try {
            JsonNode tree = OWN_FILES.readTree(TextLines.readAll(file, LARGEST_FILE));
            requireVersion(tree.path("format_version"), version, file.toString());
            migration.accept(tree);
            return OWN_FILES.treeToValue(tree, type);
        } catch (JsonProcessingException damaged) {
            throw new InputException(file + " is damaged: " + reason(damaged));
        }
    }

    public static void requireVersion(JsonNode found, int known, String where) {
        if (!found.canConvertToExactIntegral() || !found.canConvertToInt()) {
            throw new InputException(where + ": there is no whole number under format_version");
        }
        if (found.intValue() < 1 || found.intValue() > known) {
            throw new InputException(where + ": format version " + found + " is unknown; this irpft reads "
                    + (known == 1 ? "version " : "versions 1 to ") + known
                    + (found.intValue() > known ? ", so use a newer one" : ""));
        }
    }

    private static String inOwnWords(String jacksons) {
        return jacksons.replaceFirst(
                        "^Cannot deserialize value of type (\\S+) from (Array|Object) value.*",
                        "expected a $1, but found a JSON $2")
                .replaceFirst(
                        "^Cannot (deserialize value of type|construct instance of) (\\S+).*?(from|value) (.*)",
                        "expected a $2, but found $4")
                .replaceFirst("^Missing creator property", "Missing key")
                .replaceFirst("^Unrecognized token ('[^']*').*", "$1 is not JSON; text needs double quotes")
                .replaceFirst("^Non-standard token ('[^']*').*", "$1 is not a number in JSON")
                .replaceFirst("^Unexpected character \\('/'.*", "JSON has no comments, but there is a '/'")
                .replaceFirst(
                        "^Unexpected character \\(('.').*start field name.*",
                        "expected a key in double quotes after the comma or brace, but found $1")
                .replaceFirst(
                        "^Unexpected character \\(('.').*expected a valid value.*",
                        "expected a JSON value, but found $1")
                .replaceFirst("^Unexpected character \\(('.') \\(code \\d+\\)\\)", "unexpected $1")
                .replaceFirst("^Unrecognized field", "unknown key")
                .replaceFirst("^Trailing token.*", "a second value follows on the same line");
    }

    /** Says what is wrong and under which key, without Jackson's advice to programmers. */
    public static String reason(JsonProcessingException failure) {
        String message = failure.getCause() instanceof IllegalArgumentException refusal
                ? refusal.getMessage()
                : failure.getOriginalMessage();
        String brief = String.valueOf(message)
                .lines()
                .findFirst()
                .orElse("")
                .replaceAll(
                        " \\((class|for|start marker|but|index|set|enable|creator|although|bound) .*|[,:;] (not marked|enable|`Des).*",
                        "")
                .replaceAll("`(\\w+\\.)*(\\w+\\$)*([^`]*)`", "$3");
        brief = inOwnWords(brief);
        if (failure instanceof JsonMappingException mapping
                && !mapping.getPath().isEmpty()) {
            return mapping.getPath().stream()
                            .map(part -> part.getFieldName() == null
                                    ? "[" + part.getIndex() + "]"
                                    : "." + part.getFieldName())
                            .collect(Collectors.joining())
                            .replaceFirst("^\\.", "")
                    + ": " + brief;
        }
        return failure.getLocation() == null || failure.getLocation().getColumnNr() < 1
                ? brief
                : brief + " at column " + failure.getLocation().getColumnNr();
    }
}
