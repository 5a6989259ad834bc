package org.pifit.cli;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pifit.base.Fault;

/**
 * The arguments as they were typed on Windows. Java passes them through the system's code page, which makes a question
 * mark of every other letter, and then takes those for wildcards.
 */
final class WindowsArguments {
    private WindowsArguments() {}

    /**
     * Picks pifit's own arguments from the process's command line.
     *
     * @param packaged whether the program is pifit's own launcher, and not java
     */
    static Optional<List<String>> of(String commandLine, boolean packaged) {
        List<String> words = split(commandLine);
        for (int i = 0; i < words.size(); i++) {
            if (packaged
                    || (i > 0 && words.get(i - 1).equals("-jar"))
                    || words.get(i).equals(Main.class.getName())) {
                return Optional.of(words.subList(i + 1, words.size()));
            }
        }
        return Optional.empty();
    }

    /** Follows the rules of Microsoft's C runtime, in which backslashes are special only before a quote. */
    private static List<String> split(String line) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        boolean begun = false;
        boolean quoted = false;
        int backslashes = 0;
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            if (!quoted && (c == ' ' || c == '\t')) {
                if (begun) {
                    words.add(word.toString());
                }
                word.setLength(0);
                begun = false;
            } else if (c == '"') {
                word.setLength(word.length() - (backslashes + 1) / 2);
                if (backslashes % 2 == 1) {
                    word.append(c);
                } else if (quoted && line.startsWith("\"", i + 1)) {
                    word.append(line.charAt(++i));
                } else {
                    quoted = !quoted;
                }
                begun = true;
            } else {
                word.append(c);
                begun = true;
            }
            backslashes = c == '\\' ? backslashes + 1 : 0;
        }
        if (begun) {
            words.add(word.toString());
        }
        return words;
    }

    /** Refuses the first part of a value in single quotes, which cmd.exe does not take for quotes. */
    static void requireDoubleQuotes(String... arguments) {
        for (String argument : arguments) {
            if (argument.matches("(--[a-z-]+=)?'[^']*'?")) {
                throw Fault.SINGLE_QUOTE.of(argument);
            }
        }
    }

    /** Gives the files that a name with * or ? stands for, since no shell of Windows does. */
    static List<String> expand(String typed) {
        File given = new File(typed);
        String name = given.getName();
        if (name.indexOf('*') < 0 && name.indexOf('?') < 0) {
            return List.of(typed);
        }
        Pattern wanted = Pattern.compile(
                Pattern.quote(name).replace("*", "\\E.*\\Q").replace("?", "\\E.\\Q"),
                Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        List<String> found = Stream.of(Objects.requireNonNullElse(
                        new File(Objects.requireNonNullElse(given.getParent(), ".")).list(), new String[0]))
                .filter(wanted.asMatchPredicate())
                .sorted(String.CASE_INSENSITIVE_ORDER)
                .map(match -> new File(given.getParent(), match).getPath())
                .toList();
        if (found.isEmpty()) {
            throw Fault.NO_MATCHING_FILE.in(typed);
        }
        return found;
    }
}
