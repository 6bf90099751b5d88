package org.isolab.render.tape;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Function;

/** Runs a lowering, which recurses, on a stack that is deep enough for the field. */
final class Compiler {
    private static final int SHALLOW = 200;
    private static final long STACK_BYTES_PER_LEVEL = 1500;

    private Compiler() {}

    static Tape values(Expansion field) {
        return run(field, algebra -> algebra.copy(new ValueLowering(field, algebra).solid(field.result())));
    }

    static Tape signs(Expansion field) {
        return run(field, algebra -> new SignLowering(field, algebra).inside());
    }

    static Tape formulaSigns(Expansion field) {
        return run(
                field,
                algebra -> new SignLowering(field, algebra)
                        .avoidingSampledNormals()
                        .inside());
    }

    static Tape undefined(Expansion field) {
        return run(field, algebra -> new SignLowering(field, algebra).undefined());
    }

    private static Tape run(Expansion field, Function<Algebra, Integer> lowering) {
        Algebra algebra = new Algebra();
        if (field.depth() <= SHALLOW) {
            return algebra.finish(lowering.apply(algebra));
        }
        long stack = (1 << 20) + STACK_BYTES_PER_LEVEL * field.depth();
        try {
            return CompletableFuture.supplyAsync(
                            () -> algebra.finish(lowering.apply(algebra)),
                            task -> new Thread(null, task, "isolab-compile", stack).start())
                    .join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
