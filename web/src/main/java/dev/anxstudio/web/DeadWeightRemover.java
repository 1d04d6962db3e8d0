package dev.anxstudio.web;

import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.ElementModifier;
import org.teavm.model.Instruction;
import org.teavm.model.MethodDescriptor;
import org.teavm.model.MethodHolder;
import org.teavm.model.emit.ProgramEmitter;
import org.teavm.model.instructions.AssignInstruction;
import org.teavm.model.instructions.InvokeInstruction;

/** Takes out of the widget's scripts what TeaVM finds reachable, but no page runs. Each part would link large tables. */
public final class DeadWeightRemover implements ClassHolderTransformer {
    private static final MethodDescriptor TO_STRING = new MethodDescriptor("toString", String.class);
    private static final MethodDescriptor APPEND_FLOAT =
            new MethodDescriptor("append", float.class, StringBuilder.class);

    @Override
    public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
        for (MethodHolder method : type.getMethods()) {
            if (isDebugText(type, method)) {
                ProgramEmitter.create(method, context.getHierarchy())
                        .constant("[object]")
                        .returnValue();
            } else if (type.getName().equals("java.nio.charset.Charset")
                    && method.getName().equals("compareTo")) {
                // Nothing sorts charsets, and their order needs Unicode's cases.
                ProgramEmitter.create(method, context.getHierarchy())
                        .constant(0)
                        .returnValue();
            } else if (type.getName().startsWith("java.nio.charset.Charset") && method.getProgram() != null) {
                dropFloats(method);
            }
        }
    }

    /**
     * A {@code toString} that nobody wrote: that of {@code Object}, or a record's, which javac makes final. Any
     * concatenation reaches these, and they link the names of all fields and the printing of doubles.
     */
    private static boolean isDebugText(ClassHolder type, MethodHolder method) {
        return method.getDescriptor().equals(TO_STRING)
                && (type.getName().equals("java.lang.Object")
                        || ("java.lang.Record".equals(type.getParent()) && method.hasModifier(ElementModifier.FINAL)));
    }

    /** Encoders and decoders print a float only to complain of their own constants. */
    private static void dropFloats(MethodHolder method) {
        for (BasicBlock block : method.getProgram().getBasicBlocks()) {
            for (Instruction instruction : block) {
                if (instruction instanceof InvokeInstruction call
                        && call.getMethod().getDescriptor().equals(APPEND_FLOAT)) {
                    AssignInstruction builder = new AssignInstruction();
                    builder.setAssignee(call.getInstance());
                    builder.setReceiver(call.getReceiver());
                    call.replace(builder);
                }
            }
        }
    }
}
