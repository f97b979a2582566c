package dev.regexc.cli.bytecode;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Opcodes;

/** One class of the audited code. Only those that have to do with a pattern are ever parsed in full. */
final class ClassFile {
    private static final int FIELD_REFERENCE = 9;
    private static final int INTERFACE_METHOD_REFERENCE = 11;

    /** A field or a method, as an instruction names it. */
    record Member(String owner, String name, String descriptor) {
        String signature() {
            return name + " " + descriptor;
        }
    }

    /** Its internal name, such as {@code p/Outer$Inner}. */
    final String name;

    final List<String> supertypes;

    /** The file or folder on the command line, and the archive or folder that holds the class itself. */
    final Path input;

    final String container;
    final byte[] bytes;

    /** @throws RuntimeException of any kind if the bytes are no class that ASM can read */
    ClassFile(byte[] bytes, Path input, String container) {
        if (bytes.length < Integer.BYTES || ByteBuffer.wrap(bytes).getInt() != 0xCAFEBABE) {
            throw new IllegalArgumentException("it is not a class file");
        }
        ClassReader reader = new ClassReader(bytes);
        reader.accept(new ClassVisitor(Opcodes.ASM9) {}, ClassReader.SKIP_CODE);
        this.bytes = bytes;
        this.input = input;
        this.container = container;
        name = reader.getClassName();
        supertypes = Stream.concat(Stream.ofNullable(reader.getSuperName()), Stream.of(reader.getInterfaces()))
                .toList();
    }

    /** The members that its constant pool refers to. */
    List<Member> references() {
        ClassReader reader = new ClassReader(bytes);
        char[] buffer = new char[reader.getMaxStringLength()];
        List<Member> members = new ArrayList<>();
        for (int item = 1; item < reader.getItemCount(); item++) {
            int offset = reader.getItem(item);
            int tag = offset == 0 ? 0 : reader.readByte(offset - 1);
            if (tag >= FIELD_REFERENCE && tag <= INTERFACE_METHOD_REFERENCE) {
                int nameAndType = reader.getItem(reader.readUnsignedShort(offset + 2));
                members.add(new Member(
                        reader.readClass(offset, buffer),
                        reader.readUTF8(nameAndType, buffer),
                        reader.readUTF8(nameAndType + 2, buffer)));
            }
        }
        return members;
    }

    boolean mentions(String ascii) {
        return new String(bytes, ISO_8859_1).contains(ascii);
    }
}
