package org.paretosampling.cli.classes;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What reflection does not tell about a class, read from its file (JVM specification, chapter 4). */
final class ClassFile {
    private final Map<Integer, String> texts = new LinkedHashMap<>();

    /** For each constant that is made of others, their indexes. */
    private final Map<Integer, List<Integer>> parts = new HashMap<>();

    private final List<Integer> methods = new ArrayList<>();
    private final Map<String, Map<Integer, String>> constructorVariables = new HashMap<>();

    ClassFile(byte[] bytes) throws IOException {
        DataInputStream in = streamOf(bytes);
        in.skipNBytes(8);
        readConstants(in);
        in.skipNBytes(6);
        in.skipNBytes(2L * in.readUnsignedShort()); // the interfaces
        readMembers(in); // the fields
        readMembers(in); // the methods
    }

    /** The texts among its constants, which include the name of each class that it uses. */
    List<String> texts() {
        return List.copyOf(texts.values());
    }

    /** The methods that it calls, as in {@code java/lang/Math.random()D}. */
    List<String> calls() {
        return methods.stream()
                .map(this::partsOf)
                .map(call -> spell(call.get(0)) + "." + spell(call.get(1)))
                .toList();
    }

    /** The names of a constructor's variables by their slots; empty unless it was compiled with {@code -g}. */
    Map<Integer, String> variablesOfConstructor(String descriptor) {
        return constructorVariables.getOrDefault(descriptor, Map.of());
    }

    private List<Integer> partsOf(int index) {
        return Objects.requireNonNull(parts.get(index));
    }

    private String spell(int index) {
        String text = texts.get(index);
        return text != null ? text : partsOf(index).stream().map(this::spell).reduce("", String::concat);
    }

    private void readConstants(DataInputStream in) throws IOException {
        int count = in.readUnsignedShort();
        for (int index = 1; index < count; index++) {
            int tag = in.readUnsignedByte();
            switch (tag) {
                case 1 -> texts.put(index, in.readUTF());
                case 5, 6 -> { // a long or a double takes two places
                    in.skipNBytes(8);
                    index++;
                }
                case 7 -> parts.put(index, List.of(in.readUnsignedShort()));
                case 10, 12 -> parts.put(index, List.of(in.readUnsignedShort(), in.readUnsignedShort()));
                case 8, 16, 19, 20 -> in.skipNBytes(2);
                case 15 -> in.skipNBytes(3);
                default -> in.skipNBytes(4);
            }
            if (tag == 10) {
                methods.add(index);
            }
        }
    }

    private void readMembers(DataInputStream in) throws IOException {
        for (int left = in.readUnsignedShort(); left > 0; left--) {
            in.skipNBytes(2);
            String name = spell(in.readUnsignedShort());
            String descriptor = spell(in.readUnsignedShort());
            byte[] code = readAttributes(in).get("Code");
            if (name.equals("<init>") && code != null) {
                constructorVariables.put(descriptor, readVariables(streamOf(code)));
            }
        }
    }

    private Map<Integer, String> readVariables(DataInputStream code) throws IOException {
        code.skipNBytes(4);
        code.skipNBytes(code.readInt()); // the instructions
        code.skipNBytes(8L * code.readUnsignedShort()); // the exception handlers
        DataInputStream table = streamOf(readAttributes(code).getOrDefault("LocalVariableTable", new byte[2]));
        Map<Integer, String> names = new HashMap<>();
        for (int left = table.readUnsignedShort(); left > 0; left--) {
            table.skipNBytes(4);
            String name = spell(table.readUnsignedShort());
            table.skipNBytes(2);
            names.put(table.readUnsignedShort(), name);
        }
        return names;
    }

    private Map<String, byte[]> readAttributes(DataInputStream in) throws IOException {
        Map<String, byte[]> attributes = new HashMap<>();
        for (int left = in.readUnsignedShort(); left > 0; left--) {
            attributes.put(spell(in.readUnsignedShort()), in.readNBytes(in.readInt()));
        }
        return attributes;
    }

    private static DataInputStream streamOf(byte[] bytes) {
        return new DataInputStream(new ByteArrayInputStream(bytes));
    }
}
