package org.pifit.read;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.pifit.base.Fault;

/** Files that would pass for text, and are no table of it. Loggers and web sites give many of them the ending .xls. */
final class OtherFormats {
    private static final List<Map.Entry<Pattern, String>> KNOWN = List.of(
            Map.entry(
                    Pattern.compile(
                            "(?is)\\s*<.*(urn:schemas-microsoft-com:office:spreadsheet|progid=.Excel).*<(ss:)?Worksheet"),
                    "an Excel 2003 XML spreadsheet"),
            Map.entry(
                    Pattern.compile(
                            "(?is)\\s*(<(?:!|\\?xml|meta|head|body|style|div).*?)?<(html|table)\\b|MIME-Version:"),
                    "a web page (HTML)"),
            Map.entry(Pattern.compile("\\s*<\\?xml"), "an XML file"),
            Map.entry(Pattern.compile("\\s*(\\[\\s*)?\\{\\s*\"[^\"]*\"\\s*:"), "a JSON file"),
            Map.entry(Pattern.compile("ID;P"), "a SYLK spreadsheet"),
            Map.entry(
                    Pattern.compile("\\t[\\x00\\x02\\x04\\x08][\\x04\\x06\\x08\\x10]\\x00"),
                    "a workbook of Excel 4 or older"));

    private OtherFormats() {}

    /** Refuses such a file by its first characters, and any file that is no text at all. */
    static void refuse(String source, String head) {
        for (Map.Entry<Pattern, String> format : KNOWN) {
            if (format.getKey().matcher(head).lookingAt()) {
                throw Fault.OTHER_FORMAT.in(source, format.getValue());
            }
        }
        int zero = head.indexOf(0);
        if (head.startsWith("%PDF")
                || (zero >= 0
                        && (head.substring(0, zero).lines().count() < 3
                                || head.chars().anyMatch(c -> c > 0 && c < '\t')))) {
            throw Fault.NOT_TEXT.in(source);
        }
    }
}
