package dev.nlspec.editor;

import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Constant;
import dev.nlspec.model.Definition;
import dev.nlspec.model.Element;
import dev.nlspec.model.Entry;
import dev.nlspec.model.Field;
import dev.nlspec.model.Format;
import dev.nlspec.model.Member;
import dev.nlspec.model.Operation;
import dev.nlspec.model.Struct;
import dev.nlspec.model.SubMessage;

/** What sort of thing a heading or a proposal stands for. Internal. */
public enum Kind {
  CONSTANT,
  ENUM,
  ENTRY,
  STRUCT,
  MEMBER,
  SET,
  ATTRIBUTE,
  SUB_MESSAGE,
  FORMAT,
  OPERATION,
  NOTIFICATION,
  GROUP,
  KEY,
  VALUE;

  static Kind of(Element element) {
    if (element instanceof Operation operation) {
      return operation.isNotification() ? NOTIFICATION : OPERATION;
    } else if (element instanceof Definition) {
      return element instanceof Constant ? CONSTANT : element instanceof Struct ? STRUCT : ENUM;
    } else if (element instanceof Field) {
      return element instanceof Member ? MEMBER : ATTRIBUTE;
    } else if (element instanceof Entry) {
      return ENTRY;
    } else if (element instanceof AttributeSet) {
      return SET;
    } else if (element instanceof SubMessage) {
      return SUB_MESSAGE;
    }
    return element instanceof Format ? FORMAT : GROUP;
  }
}
