package io.skyline.io.internal.workbook;

import java.util.ArrayList;
import java.util.List;

/** The sheets of a workbook in the order of their tabs, and its date system. */
final class SheetList implements XmlPart.Visitor {
  record Sheet(String name, String id, boolean isHidden) {}

  final List<Sheet> all = new ArrayList<>();
  boolean isFrom1904;

  private boolean isInList;

  @Override
  public void start(String element, XmlPart part) {
    isInList |= element.equals("sheets");
    if (isInList && element.equals("sheet")) {
      String state = part.attribute("state");
      boolean isHidden = "hidden".equals(state) || "veryHidden".equals(state);
      all.add(new Sheet(part.required("name"), part.required("id"), isHidden));
    } else if (element.equals("workbookPr")) {
      String system = part.attribute("date1904");
      isFrom1904 |= "1".equals(system) || "true".equalsIgnoreCase(system);
    }
  }

  @Override
  public void end(String element) {
    isInList &= !element.equals("sheets");
  }
}
