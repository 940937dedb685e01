package dev.tailwise.data.workbook;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/** The links from one part of an .xlsx file to others, by which its parts are found. */
final class Relationships {
  private final Map<String, String> byId = new HashMap<>();
  private final Map<String, String> byType = new HashMap<>();

  /** Reads the links of a part, or with "" those of the file as a whole. */
  Relationships(ZipParts parts, String source) throws IOException {
    String folder = source.substring(0, source.lastIndexOf('/') + 1);
    String name = folder + "_rels/" + source.substring(folder.length()) + ".rels";
    if (!parts.has(name)) {
      return;
    }
    try (Xml xml = parts.held(name)) {
      while (xml.next()) {
        if (xml.is("Relationship")) {
          String target = resolve(folder, xml.attribute("Target").replace('\\', '/'));
          String type = xml.attribute("Type");
          byId.put(xml.attribute("Id"), target);
          byType.putIfAbsent(type.substring(type.lastIndexOf('/') + 1), target);
        }
      }
    }
  }

  /** Returns the part that a link leads to, or "" if there is no such link. */
  String withId(String id) {
    return byId.getOrDefault(id, "");
  }

  /** Takes the last word of a type, which strict and transitional OOXML share. */
  String ofType(String type, String otherwise) {
    return byType.getOrDefault(type, otherwise);
  }

  private static String resolve(String folder, String target) {
    Deque<String> steps = new ArrayDeque<>();
    for (String step : (target.startsWith("/") ? target : folder + target).split("/", -1)) {
      if (step.equals("..")) {
        steps.pollLast();
      } else if (!step.isEmpty() && !step.equals(".")) {
        steps.add(step);
      }
    }
    return ZipParts.key(String.join("/", steps));
  }
}
