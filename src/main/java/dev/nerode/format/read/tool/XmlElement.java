package dev.nerode.format.read.tool;

import dev.nerode.theory.input.Limit;
import dev.nerode.theory.input.UnreadableException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** A plain XML tree. A DOCTYPE is refused, so that no entity can reach a file or expand. */
final class XmlElement {
    /** A JFLAP transition takes four to eight elements. */
    private static final int MOST_ELEMENTS = 500_000;

    private final String name;
    private final Map<String, String> attributes;
    private final List<XmlElement> children = new ArrayList<>();
    private final StringBuilder text = new StringBuilder(0);
    private final StringBuilder laterText = new StringBuilder(0);

    private XmlElement(String name, Map<String, String> attributes) {
        this.name = name;
        this.attributes = attributes;
    }

    static XmlElement parse(String xml) {
        if (xml.contains("<!DOCTYPE")) {
            throw new UnreadableException(
                    "The file has a DOCTYPE, which JFLAP never writes. Save it again from JFLAP.");
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_COALESCING, true);
        try {
            return read(factory.createXMLStreamReader(new StringReader(xml)));
        } catch (XMLStreamException e) {
            String place = e.getLocation() == null
                    ? ""
                    : " at line " + Math.max(1, e.getLocation().getLineNumber());
            throw new UnreadableException("The file is damaged or cut short" + place + ". Save it again from JFLAP.");
        }
    }

    private static XmlElement read(XMLStreamReader reader) throws XMLStreamException {
        XmlElement document = new XmlElement("", Map.of());
        Deque<XmlElement> open = new ArrayDeque<>(List.of(document));
        int count = 0;
        while (reader.hasNext()) {
            int event = reader.next();
            XmlElement current = open.getFirst();
            if (event == XMLStreamConstants.START_ELEMENT) {
                Limit.NESTING.check(open.size());
                if (++count > MOST_ELEMENTS) {
                    throw new UnreadableException("This is over the limit of 500,000 XML elements.");
                }
                Map<String, String> attributes = new HashMap<>();
                for (int i = 0; i < reader.getAttributeCount(); i++) {
                    attributes.put(reader.getAttributeLocalName(i), reader.getAttributeValue(i));
                }
                open.push(new XmlElement(reader.getLocalName(), Map.copyOf(attributes)));
                current.children.add(open.getFirst());
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                open.pop();
            } else if (reader.isCharacters() && (current.children.isEmpty() || !reader.isWhiteSpace())) {
                (current.children.isEmpty() ? current.text : current.laterText).append(reader.getText());
                Limit.TEXT_LENGTH.check(current.text.length());
            }
        }
        return document.children.get(0);
    }

    String name() {
        return name;
    }

    /** The text before the first child. */
    String text() {
        return text.toString();
    }

    /** The text between and after the children, where it is more than spaces. */
    String laterText() {
        return laterText.toString();
    }

    List<String> attributeNames() {
        return attributes.keySet().stream().sorted().toList();
    }

    List<XmlElement> children() {
        return List.copyOf(children);
    }

    String attribute(String attribute) {
        return attributes.getOrDefault(attribute, "");
    }

    List<XmlElement> children(String childName) {
        return children.stream().filter(child -> child.name.equals(childName)).toList();
    }

    Optional<XmlElement> child(String childName) {
        return children.stream().filter(child -> child.name.equals(childName)).findFirst();
    }

    /** The text of the first child of that name; empty if there is none. */
    String textOf(String childName) {
        return child(childName).map(XmlElement::text).orElse("");
    }

    /** This element and all below it that pass the test, in document order. */
    List<XmlElement> find(Predicate<XmlElement> test) {
        List<XmlElement> found = new ArrayList<>();
        collect(test, found);
        return found;
    }

    private void collect(Predicate<XmlElement> test, List<XmlElement> found) {
        if (test.test(this)) {
            found.add(this);
        }
        for (XmlElement child : children) {
            child.collect(test, found);
        }
    }
}
