package org.pifit.render;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.pifit.base.Fault;
import org.pifit.base.InputException;
import org.pifit.base.Place;

/** Puts finished files in the place of earlier ones: all of them, or none. */
final class Replacement {
    /** Moves one file; a test can make it fail. */
    interface Mover {
        void move(Path from, Path to) throws IOException;
    }

    private record Move(Path from, Path to) {}

    private Replacement() {}

    /**
     * Moves the earlier files aside and the new ones in, and undoes every move if one fails.
     *
     * @param earlier where the earlier files wait; it holds the only copies of those that could not be put back
     */
    static void of(Collection<String> names, Path made, Path folder, Path earlier, Mover mover) {
        List<Move> moves = new ArrayList<>();
        names.stream()
                .filter(name -> Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS))
                .forEach(name -> moves.add(new Move(folder.resolve(name), earlier.resolve(name))));
        names.forEach(name -> moves.add(new Move(made.resolve(name), folder.resolve(name))));
        for (int i = 0; i < moves.size(); i++) {
            Move move = moves.get(i);
            try {
                Files.createDirectories(move.to.getParent());
                mover.move(move.from, move.to);
            } catch (IOException e) {
                boolean whole = undo(moves.subList(0, i), mover);
                throw new InputException(
                        Fault.NOT_REPLACED
                                .with(whole, whole ? "" : earlier)
                                .at(Place.of((move.to.startsWith(earlier) ? move.from : move.to).toString())),
                        e);
            }
        }
    }

    private static boolean undo(List<Move> done, Mover mover) {
        boolean whole = true;
        for (int i = done.size() - 1; i >= 0; i--) {
            try {
                mover.move(done.get(i).to, done.get(i).from);
            } catch (IOException stuck) {
                whole = false;
            }
        }
        return whole;
    }
}
