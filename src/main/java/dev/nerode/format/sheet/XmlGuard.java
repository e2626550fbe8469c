package dev.nerode.format.sheet;

import dev.nerode.theory.input.Limit;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.Attributes;
import org.xml.sax.ContentHandler;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.XMLFilterImpl;

/**
 * Streams an XML part of a workbook to a handler. A DOCTYPE is refused, so that no entity can reach a file or expand.
 * The parser remembers each open element and each name that it has met, so both are bounded.
 */
final class XmlGuard extends XMLFilterImpl {
    /** Neither format defines half as many. */
    private static final int MOST_NAMES = 10_000;

    private final Set<String> names = new HashSet<>();
    private int depth;

    private XmlGuard(XMLReader parser) {
        super(parser);
    }

    static void parse(byte[] xml, ContentHandler handler) throws IOException, SAXException {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            XmlGuard guard = new XmlGuard(factory.newSAXParser().getXMLReader());
            guard.setContentHandler(handler);
            guard.parse(new InputSource(new ByteArrayInputStream(xml)));
        } catch (ParserConfigurationException e) {
            throw new SAXException(e);
        }
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes attributes) throws SAXException {
        Limit.NESTING.check(++depth);
        meet(name);
        for (int i = 0; i < attributes.getLength(); i++) {
            meet(attributes.getQName(i));
        }
        super.startElement(uri, localName, name, attributes);
    }

    @Override
    public void endElement(String uri, String localName, String name) throws SAXException {
        depth--;
        super.endElement(uri, localName, name);
    }

    @Override
    public void startPrefixMapping(String prefix, String uri) throws SAXException {
        meet(prefix);
        meet(uri);
    }

    @Override
    public void processingInstruction(String target, String data) throws SAXException {
        meet(target);
    }

    private void meet(String name) throws SAXException {
        if (names.add(name) && names.size() > MOST_NAMES) {
            throw new SAXException("No workbook uses this many names.");
        }
    }
}
