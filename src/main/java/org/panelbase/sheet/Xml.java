package org.panelbase.sheet;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * Walks a workbook's XML by local names, in bounded memory. A document type is refused, so no entity is ever expanded or
 * fetched.
 */
final class Xml {
    private static final int MAX_DEPTH = 64;

    /** The parser keeps every name that it has met. */
    private static final int MAX_NAMES = 10_000;

    /** The parser collects a tag or a comment whole, however long. */
    private static final int MAX_TOKEN_BYTES = 4_000_000;

    private final XMLStreamReader parser;
    private final Set<String> names = new HashSet<>();
    private long tokenBytes;
    private int depth;

    /** Stands on the root element. */
    Xml(InputStream stream) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            parser = factory.createXMLStreamReader(new FilterInputStream(stream) {
                @Override
                public int read(byte[] buffer, int offset, int length) throws IOException {
                    int read = super.read(buffer, offset, length);
                    tokenBytes += read;
                    SheetLimits.check(tokenBytes, MAX_TOKEN_BYTES, "bytes in one XML tag");
                    return read;
                }
            });
        } catch (XMLStreamException e) {
            throw SheetLimits.damaged();
        }
        while (depth == 0) {
            advance();
        }
    }

    String name() {
        return parser.getLocalName();
    }

    /** Empty if the element has none of this name. */
    String attribute(String name) {
        return Objects.requireNonNullElse(parser.getAttributeValue(null, name), "");
    }

    /** Whether any attribute of this name has the value, since two namespaces may use one name. */
    boolean has(String name, String value) {
        return IntStream.range(0, parser.getAttributeCount())
                .anyMatch(index -> parser.getAttributeLocalName(index).equals(name)
                        && parser.getAttributeValue(index).equals(value));
    }

    boolean isSet(String name) {
        String value = attribute(name);
        return value.equals("1") || value.equals("true");
    }

    /** An attribute that is a count or a position. */
    long count(String name, long ifAbsent) {
        String value = attribute(name);
        return value.isEmpty() ? ifAbsent : count(value);
    }

    static int count(String digits) {
        try {
            int count = Integer.parseInt(digits.strip());
            if (count < 0) {
                throw SheetLimits.damaged();
            }
            return count;
        } catch (NumberFormatException e) {
            throw SheetLimits.damaged();
        }
    }

    /**
     * Goes to the end of this element, and stops on each element inside it to tell its name. What the visitor walks or
     * skips itself is not told again.
     */
    void inside(Consumer<String> visitor) {
        for (int level = depth; depth >= level; ) {
            if (advance() == XMLStreamConstants.START_ELEMENT) {
                visitor.accept(name());
            }
        }
    }

    /** Like {@link #inside}, for the elements of one name. */
    void each(String name, Runnable visitor) {
        inside(found -> {
            if (found.equals(name)) {
                visitor.run();
            }
        });
    }

    void skip() {
        inside(name -> {});
    }

    String text() {
        return text(name -> "");
    }

    /** @param standsFor the text that an element inside this one adds to its own */
    String text(UnaryOperator<String> standsFor) {
        var text = new StringBuilder();
        for (int level = depth; depth >= level; ) {
            switch (advance()) {
                case XMLStreamConstants.START_ELEMENT -> text.append(standsFor.apply(name()));
                case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> text.append(parser.getText());
                default -> {}
            }
            SheetLimits.checkRowLength(text.length());
        }
        return text.toString();
    }

    private int advance() {
        try {
            tokenBytes = 0;
            int event = parser.next();
            switch (event) {
                case XMLStreamConstants.START_ELEMENT -> enter();
                case XMLStreamConstants.END_ELEMENT -> depth--;
                case XMLStreamConstants.PROCESSING_INSTRUCTION -> note("", parser.getPITarget());
                case XMLStreamConstants.DTD, XMLStreamConstants.END_DOCUMENT -> throw SheetLimits.damaged();
                default -> {}
            }
            return event;
        } catch (XMLStreamException e) {
            throw SheetLimits.damaged();
        }
    }

    private void enter() {
        SheetLimits.check(++depth, MAX_DEPTH, "levels of nested XML");
        note(parser.getPrefix(), name());
        for (int index = 0; index < parser.getAttributeCount(); index++) {
            note(parser.getAttributePrefix(index), parser.getAttributeLocalName(index));
        }
        for (int index = 0; index < parser.getNamespaceCount(); index++) {
            note(parser.getNamespacePrefix(index), String.valueOf(parser.getNamespaceURI(index)));
        }
    }

    private void note(@Nullable String prefix, String name) {
        names.add(prefix == null || prefix.isEmpty() ? name : prefix + ":" + name);
        SheetLimits.check(names.size(), MAX_NAMES, "different XML names");
    }
}
