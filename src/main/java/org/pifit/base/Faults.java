package org.pifit.base;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Failures of the file system, in a user's words. */
public final class Faults {
    private Faults() {}

    public static InputException reading(Path file, IOException e) {
        String what = Files.isDirectory(Confinement.resolve(file)) ? "this is a folder, not a file" : cause(e);
        return new InputException(Fault.UNREADABLE.with(what).at(Place.of(file.toString())), e);
    }

    public static InputException writing(Path place, IOException e) {
        return new InputException(Fault.UNWRITABLE.with(cause(e)).at(Place.of(place.toString())), e);
    }

    private static String cause(IOException e) {
        // An interrupt closes a file under its reader, which is no fault of the file.
        Cancellation.check();
        if (e instanceof NoSuchFileException) {
            return "there is no such file";
        }
        if (e instanceof AccessDeniedException) {
            return "permission is denied";
        }
        if (e instanceof FileAlreadyExistsException) {
            return "a file is in the way";
        }
        return String.valueOf(e instanceof FileSystemException named ? named.getReason() : e.getMessage());
    }
}
