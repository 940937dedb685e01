package dev.tailwise.data.workbook;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import dev.tailwise.data.text.Limits;
import dev.tailwise.message.Refusal;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Walks through the elements of an XML part in bounded memory, and refuses a document type, so that
 * no entity is ever expanded or fetched.
 *
 * <p>Names are compared without their namespaces, which is what sets strict OOXML apart.
 */
final class Xml implements Closeable {
  private static final int DEEPEST = 100;

  /** The parser holds a tag or a text whole. A character takes up to 10 bytes when escaped. */
  private static final long LONGEST_TOKEN = 10L * Limits.CELL_LENGTH;

  private final String file;
  private final InputStream in;
  private final XMLStreamReader reader;
  private int depth;
  private long tokenBytes;

  Xml(String file, InputStream in) throws IOException {
    this.file = file;
    this.in = in;
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try {
      reader = factory.createXMLStreamReader(new Metered(in));
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
  }

  /** Returns how many elements are open, counting the one that was just entered. */
  int depth() {
    return depth;
  }

  /** Enters the next element of the part, or returns false at its end. */
  boolean next() throws IOException {
    return nextWithin(0);
  }

  /** Enters the next element anywhere inside the one at this depth, or returns false at its end. */
  boolean nextWithin(int outer) throws IOException {
    while (depth >= outer && reader.getEventType() != XMLStreamConstants.END_DOCUMENT) {
      if (advance() == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
    }
    return false;
  }

  /** Enters the next child of the element at this depth, or returns false at its end. */
  boolean nextChildOf(int parent) throws IOException {
    while (nextWithin(parent)) {
      if (depth == parent + 1) {
        return true;
      }
    }
    return false;
  }

  boolean is(String name) {
    return reader.getLocalName().equals(name);
  }

  /** Returns an attribute of the element that was just entered, or "" if it has none. */
  String attribute(String name) {
    for (int i = 0; i < reader.getAttributeCount(); i++) {
      if (reader.getAttributeLocalName(i).equals(name)) {
        return reader.getAttributeValue(i);
      }
    }
    return "";
  }

  int number(String attribute, int otherwise) {
    String text = attribute(attribute).strip();
    return text.isEmpty() ? otherwise : Integer.parseInt(text);
  }

  boolean isTrue(String attribute) {
    String text = attribute(attribute).strip();
    return text.equals("1") || text.equalsIgnoreCase("true");
  }

  /** Reads the element that was just entered to its end, and returns its text. */
  String text() throws IOException {
    StringBuilder text = new StringBuilder();
    appendText(text);
    return text.toString();
  }

  /** Reads the element that was just entered to its end, and adds its text to a cell's. */
  void appendText(StringBuilder text) throws IOException {
    int element = depth;
    while (depth >= element) {
      int event = advance();
      if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        text.append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
        if (text.length() > Limits.CELL_LENGTH) {
          throw tooLong();
        }
      }
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private int advance() throws IOException {
    try {
      tokenBytes = 0;
      int event = reader.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        depth++;
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
      }
      if (event == XMLStreamConstants.DTD || depth > DEEPEST) {
        throw new IOException("no spreadsheet writes such XML");
      }
      return event;
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
  }

  private Refusal tooLong() {
    return new Refusal(file + " has a cell that is longer than any that Excel can hold", "");
  }

  /** Counts the bytes that the parser takes for one token. */
  private final class Metered extends FilterInputStream {
    Metered(InputStream source) {
      super(source);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int count = super.read(into, offset, length);
      tokenBytes += count;
      if (tokenBytes > LONGEST_TOKEN) {
        throw tooLong();
      }
      return count;
    }
  }
}
