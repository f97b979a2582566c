package dev.regexc.cli.bytecode;

import java.nio.file.Path;
import org.objectweb.asm.tree.ClassNode;

/**
 * Where a pattern is written.
 *
 * @param className a binary name, such as {@code p.Outer$Inner}
 * @param source the path of its source file below a source root
 * @param line 0 if the class file does not tell
 * @param input the file or folder on the command line
 * @param container the archive or folder that holds the class
 */
public record Place(String className, String source, int line, Path input, String container) {
    static Place in(ClassFile file, ClassNode type, int line) {
        String folder = file.name.substring(0, file.name.lastIndexOf('/') + 1);
        String source = type.sourceFile != null
                ? type.sourceFile
                : file.name.substring(folder.length()).replaceFirst("(?s)\\$.*", "") + ".java";
        return new Place(file.name.replace('/', '.'), folder + source, line, file.input, file.container);
    }
}
