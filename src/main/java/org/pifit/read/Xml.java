package org.pifit.read;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Steps through the elements of a workbook's part by their local names, so that strict and usual files read alike. */
final class Xml implements AutoCloseable {
    private final InputStream in;
    private final XMLStreamReader reader;

    Xml(ZipFile zip, String path) throws IOException, XMLStreamException {
        ZipEntry entry = find(zip, path).orElse(null);
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        in = entry == null
                ? new ByteArrayInputStream("<absent/>".getBytes(StandardCharsets.UTF_8))
                : zip.getInputStream(entry);
        reader = factory.createXMLStreamReader(in);
    }

    /** Moves to the next element, or gives false at the end of the enclosing one of this name, or of the part. */
    boolean next(String within) throws XMLStreamException {
        while (reader.hasNext()) {
            int event = reader.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
            if (event == XMLStreamConstants.END_ELEMENT && is(within)) {
                break;
            }
        }
        return false;
    }

    boolean is(String name) {
        return reader.getLocalName().equals(name);
    }

    /** Gives nothing if the element has no such attribute. */
    String attribute(String name) {
        return Objects.requireNonNullElse(reader.getAttributeValue(null, name), "");
    }

    int count(String attribute, int otherwise) {
        return attribute(attribute).isEmpty() ? otherwise : Integer.parseInt(attribute(attribute));
    }

    /** Reads to the end of this element, and gives all the text in it. */
    String text() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int depth = 1; depth > 0; ) {
            int event = reader.next();
            depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text.append(reader.getText());
            }
        }
        return text.toString();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    /** Programs spell a part's path with dots, backslashes, escapes or other capitals, and Excel finds it all the same. */
    static Optional<? extends ZipEntry> find(ZipFile zip, String path) {
        return zip.stream()
                .filter(entry -> plain(entry.getName()).equalsIgnoreCase(plain(path)))
                .findFirst();
    }

    static String plain(String path) {
        Deque<String> parts = new ArrayDeque<>();
        for (String part : path.replace("%20", " ").split("[/\\\\]", -1)) {
            if (part.equals("..")) {
                parts.pollLast();
            } else if (!part.isEmpty() && !part.equals(".")) {
                parts.add(part);
            }
        }
        return String.join("/", parts);
    }

    /** Tells whether any attribute of this local name has this value. */
    boolean has(String name, String value) {
        return IntStream.range(0, reader.getAttributeCount())
                .anyMatch(i -> reader.getAttributeLocalName(i).equals(name)
                        && reader.getAttributeValue(i).equals(value));
    }
}
