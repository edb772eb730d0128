package org.irpft.core.internal.graph;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.irpft.api.Belief;
import org.irpft.api.Pomdp;
import org.irpft.api.internal.ValueKey;
import org.irpft.core.internal.Fields;
import org.irpft.core.internal.Streams;
import org.irpft.core.internal.key.Survey;
import org.jspecify.annotations.Nullable;

/**
 * Encodes actions for a knowledge file. An action that the problem lists at its initial state is stored as its index in
 * that list. Any other action must be made of records, enums, numbers, text, lists and arrays. Decoding instantiates no
 * class except the problem's own records and enums.
 */
final class ActionCodec<A> {
    private static final List<Class<?>> SCALARS = List.of(
            Double.class,
            Float.class,
            Integer.class,
            Long.class,
            Short.class,
            Byte.class,
            Boolean.class,
            Character.class,
            String.class);
    private static final List<Function<String, Object>> PARSERS = List.of(
            Double::valueOf,
            Float::valueOf,
            Integer::valueOf,
            Long::valueOf,
            Short::valueOf,
            Byte::valueOf,
            Boolean::valueOf,
            text -> text.charAt(0),
            text -> text);
    private static final int LISTED = 20;
    private static final int LIST = 21;
    private static final int OWN = 22;
    private static final int AS_DECLARED = 23;

    private final List<A> listed;
    private final Map<ValueKey, Integer> indices = new HashMap<>();
    private final Map<Class<?>, Constructor<?>> constructors = new HashMap<>();
    private final Class<?> sampleType;

    <S> ActionCodec(Pomdp<S, A, ?> problem) {
        Belief<S> start = Belief.certain(Survey.firstLiveState(problem));
        listed = problem.actions().list(start).orElse(List.of());
        listed.forEach(action -> indices.putIfAbsent(new ValueKey(action), indices.size()));
        sampleType = typeOf(problem.actions().sample(start, Streams.of(0)));
    }

    private static Class<?> typeOf(Object value) {
        return value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass();
    }

    byte[] write(A action) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            Integer index = indices.size() == listed.size() ? indices.get(new ValueKey(action)) : null;
            if (index == null) {
                write(action, sampleType, out);
            } else {
                out.write(LISTED);
                out.writeInt(index);
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    private void write(@Nullable Object value, Class<?> declared, DataOutputStream out) throws IOException {
        Class<?> type = value == null ? Object.class : typeOf(value);
        if (value != null && SCALARS.contains(type)) {
            out.write(SCALARS.indexOf(type));
            if (value instanceof Double real) {
                out.writeDouble(real);
            } else {
                out.writeUTF(value.toString());
            }
        } else if (value instanceof List<?> list) {
            out.write(LIST);
            out.writeInt(list.size());
            for (Object member : list) {
                write(member, Object.class, out);
            }
        } else if (value != null
                && (type == declared ? type.isArray() || type.isRecord() || type.isEnum() : isOwn(type))) {
            out.write(type == declared ? AS_DECLARED : OWN);
            if (type != declared) {
                out.writeUTF(type.getName());
            }
            writeParts(value, type, out);
        } else {
            throw new IllegalArgumentException(
                    "an action that holds " + (value == null ? "null" : "a " + type.getName())
                            + " cannot be stored; make actions of records, enums, numbers, text, lists and arrays");
        }
    }

    private boolean isOwn(Class<?> type) {
        return (type.isRecord() || type.isEnum()) && type.getPackageName().equals(sampleType.getPackageName());
    }

    private void writeParts(Object value, Class<?> type, DataOutputStream out) throws IOException {
        if (value instanceof Enum<?> constant) {
            out.writeUTF(constant.name());
        } else if (type.isArray()) {
            out.writeInt(Array.getLength(value));
            for (int i = 0; i < Array.getLength(value); i++) {
                write(Array.get(value, i), type.getComponentType(), out);
            }
        } else {
            for (RecordComponent part : type.getRecordComponents()) {
                write(
                        Fields.read(
                                Fields.of(type).orElseThrow().stream()
                                        .filter(field -> field.getName().equals(part.getName()))
                                        .findFirst()
                                        .orElseThrow(),
                                value),
                        part.getType(),
                        out);
            }
        }
    }

    @SuppressWarnings("unchecked") // The fingerprint has shown it to be the same problem.
    A read(byte[] bytes) {
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes))) {
            return (A) read(sampleType, in);
        } catch (IOException | ReflectiveOperationException | RuntimeException changed) {
            throw new IllegalArgumentException("the stored actions do not fit the problem's; learn again", changed);
        }
    }

    private Object read(Class<?> declared, DataInputStream in) throws IOException, ReflectiveOperationException {
        int tag = in.readUnsignedByte();
        if (tag < SCALARS.size()) {
            return tag == 0 ? (Object) in.readDouble() : PARSERS.get(tag).apply(in.readUTF());
        }
        if (tag == LISTED) {
            return listed.get(in.readInt());
        }
        if (tag == LIST) {
            return List.of((Object[]) readParts(Object[].class, in));
        }
        Class<?> type = tag == AS_DECLARED ? declared : Class.forName(in.readUTF(), false, sampleType.getClassLoader());
        if (type != declared && !isOwn(type)) {
            throw new ClassNotFoundException(type.getName());
        }
        return readParts(type, in);
    }

    private Object readParts(Class<?> type, DataInputStream in) throws IOException, ReflectiveOperationException {
        if (type.isEnum()) {
            String name = in.readUTF();
            return Arrays.stream(type.getEnumConstants())
                    .filter(constant -> ((Enum<?>) constant).name().equals(name))
                    .findFirst()
                    .orElseThrow();
        }
        if (type.isArray()) {
            Object array =
                    Array.newInstance(type.getComponentType(), Objects.checkIndex(in.readInt(), in.available() + 1));
            for (int i = 0; i < Array.getLength(array); i++) {
                Array.set(array, i, read(type.getComponentType(), in));
            }
            return array;
        }
        Constructor<?> constructor = constructorOf(type);
        Class<?>[] types = constructor.getParameterTypes();
        Object[] parts = new Object[types.length];
        for (int i = 0; i < parts.length; i++) {
            parts[i] = read(types[i], in);
        }
        return constructor.newInstance(parts);
    }

    private Constructor<?> constructorOf(Class<?> type) throws NoSuchMethodException {
        Constructor<?> constructor = constructors.get(type);
        if (constructor == null) {
            constructor = type.getDeclaredConstructor(Arrays.stream(type.getRecordComponents())
                    .map(RecordComponent::getType)
                    .toArray(Class<?>[]::new));
            constructor.setAccessible(true);
            constructors.put(type, constructor);
        }
        return constructor;
    }
}
