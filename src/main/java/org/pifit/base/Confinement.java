package org.pifit.base;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Keeps a thread, and those that it starts, from reading outside one folder. Every path that a table, a model or a study names
 * passes through {@link #resolve}.
 */
public final class Confinement {
    private static final ThreadLocal<Optional<Path>> FOLDER = new InheritableThreadLocal<>() {
        @Override
        protected Optional<Path> initialValue() {
            return Optional.empty();
        }
    };

    private Confinement() {}

    /** Does some work in which relative paths begin at a folder, and no other path is allowed. */
    public static <T> T to(Path folder, Supplier<T> work) {
        Optional<Path> before = FOLDER.get();
        FOLDER.set(Optional.of(folder.toAbsolutePath().normalize()));
        try {
            return work.get();
        } finally {
            FOLDER.set(before);
        }
    }

    public static boolean isActive() {
        return FOLDER.get().isPresent();
    }

    /** Gives the file that a path means. It refuses before it looks, so that nothing is told of what lies outside. */
    public static Path resolve(Path path) {
        return FOLDER.get()
                .map(folder -> {
                    if (path.getRoot() != null
                            || !folder.resolve(path).normalize().startsWith(folder)
                            || path.normalize().startsWith("..")) {
                        throw Fault.OUTSIDE_WORK.of(path.toString());
                    }
                    return folder.resolve(path).normalize();
                })
                .orElse(path);
    }
}
