package dev.nlspec.export;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nlspec.c.SymbolTable;
import dev.nlspec.io.Json;
import dev.nlspec.model.Attribute;
import dev.nlspec.model.AttributeSet;
import dev.nlspec.model.Constant;
import dev.nlspec.model.Definition;
import dev.nlspec.model.Element;
import dev.nlspec.model.Enumeration;
import dev.nlspec.model.Family;
import dev.nlspec.model.Field;
import dev.nlspec.model.Message;
import dev.nlspec.model.Mode;
import dev.nlspec.model.Named;
import dev.nlspec.model.Operation;
import dev.nlspec.model.Struct;
import dev.nlspec.yaml.Scalar;
import java.math.BigInteger;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The resolved model as JSON, for binding generators. A field without a value is left out. */
public final class ModelJson {
  private static final int VERSION = 1;

  private final Family family;
  private final SymbolTable names;

  private final @Nullable EvidenceView evidence;

  private @Nullable DossierJson dossier;
  private Timeline timeline = Timeline.NONE;

  private ModelJson(Family family, @Nullable EvidenceView evidence) {
    this.family = family;
    this.evidence = evidence;
    this.names = SymbolTable.of(family);
  }

  public static String of(List<Family> families) {
    return document(families.stream().map(family -> new ModelJson(family, null)).toList());
  }

  /** Returns the models in which each attribute has its evidence. Internal. */
  public static String withEvidence(List<EvidenceView> families) {
    return document(families.stream().map(view -> new ModelJson(view.family(), view)).toList());
  }

  /**
   * Returns the model of a site, with real C names, errata and history where it has them. Internal.
   */
  public static String ofSite(Family family, @Nullable Dossier dossier, Timeline timeline) {
    ModelJson model = new ModelJson(family, null);
    model.dossier = dossier == null ? null : new DossierJson(dossier);
    model.timeline = timeline;
    return document(List.of(model));
  }

  private static String document(List<ModelJson> families) {
    ObjectNode root = Json.object().put("version", VERSION);
    ArrayNode list = root.putArray("families");
    families.forEach(model -> list.add(model.family()));
    return Json.pretty(root);
  }

  private ObjectNode family() {
    ObjectNode node =
        Json.object()
            .put("name", family.name())
            .put("doc", family.doc())
            .put("protocol", family.level().word());
    timeline.start().ifPresent(step -> node.put("since", step.label()));
    put(node, "protonum", family.protocolNumber());
    put(node, "version", family.isRaw() ? null : family.version());
    node.put("uapiHeader", family.uapiHeader())
        .put("kernelPolicy", family.kernelPolicy().word())
        .put("enumModel", family.isDirectional() ? "directional" : "unified");
    put(node, "kernelHeaders", family.kernelHeaders());
    put(node, "sockPriv", family.socketState());
    if (dossier != null) {
      dossier.family(node);
    }
    list(node, "definitions", family.definitions(), this::definition);
    list(
        node,
        "attributeSets",
        family.sets(),
        (set, out) -> {
          put(out, "subsetOf", set.subsetOf());
          put(out, "header", set.header());
          list(out, "attributes", set.attributes(), this::attribute);
        });
    list(
        node,
        "subMessages",
        family.subMessages(),
        (message, out) ->
            list(
                out,
                "formats",
                message.formats(),
                (format, item) -> {
                  put(item, "fixedHeader", format.fixedHeader());
                  put(item, "attributeSet", format.attributeSet());
                }));
    list(node, "operations", family.operations(), this::operation);
    list(
        node,
        "mcastGroups",
        family.groups(),
        (group, out) -> {
          put(out, "cName", names.name(group).text());
          put(out, "value", group.value());
          put(out, "flags", group.flags());
        });
    return node;
  }

  private void definition(Definition definition, ObjectNode out) {
    put(out, "type", definition.source().text("type"));
    put(out, "scope", definition.scope());
    put(out, "header", definition.header());
    if (definition instanceof Constant constant) {
      put(out, "cName", names.name(constant).text());
      put(out, "value", constant.number() == null ? constant.text() : constant.number());
    } else if (definition instanceof Enumeration values) {
      put(out, "cName", names.tagOf(values));
      list(
          out,
          "entries",
          values.entries(),
          (entry, item) -> {
            put(item, "cName", names.name(entry).text());
            put(item, "value", entry.value());
            put(item, "bit", values.isFlags() ? entry.position() : null);
          });
    } else if (definition instanceof Struct struct) {
      put(out, "cName", names.tagOf(struct));
      put(out, "size", struct.size());
      list(
          out,
          "members",
          struct.members(),
          (member, item) -> {
            put(item, "offset", member.offset());
            put(item, "size", member.size());
            field(member, item);
          });
    }
  }

  private void field(Field field, ObjectNode out) {
    put(out, "type", field.typeWord());
    put(out, "byteOrder", field.source().text("byte-order"));
    put(out, "enum", field.enumName());
    put(out, "enumAsFlags", family.holdsFlags(field));
    put(out, "struct", field.structName());
    put(out, "displayHint", field.displayHint());
  }

  private void attribute(Attribute attribute, ObjectNode out) {
    put(out, "id", attribute.id());
    put(out, "cName", names.name(attribute).text());
    field(attribute, out);
    put(out, "subType", attribute.subType() == null ? null : attribute.subType().word());
    put(out, "multiAttr", attribute.isMulti());
    put(out, "nestedAttributes", attribute.nestedSet());
    put(out, "typeValue", attribute.typeValue());
    put(out, "subMessage", attribute.subMessage());
    put(out, "selector", attribute.selector());
    ObjectNode checks = Json.object();
    attribute
        .checks()
        .limits()
        .forEach(
            (key, limit) -> {
              ObjectNode item = checks.putObject(key.replace("-len", "Len"));
              put(item, "value", limit.value());
              put(item, "written", limit.symbol().isEmpty() ? null : limit.written());
            });
    put(checks, "flagsMask", attribute.checks().flagsMask());
    put(checks, "unterminatedOk", attribute.checks().unterminatedOk());
    if (!checks.isEmpty()) {
      out.set("checks", checks);
    }
    if (evidence != null) {
      out.set("evidence", evidence.json(attribute));
    }
  }

  private void operation(Operation operation, ObjectNode out) {
    AttributeSet set = family.setOf(operation);
    put(out, "cName", names.name(operation).text());
    put(out, "requestId", operation.requestId());
    put(out, "replyId", operation.replyId());
    put(out, "attributeSet", set == null ? null : set.name());
    put(out, "fixedHeader", operation.fixedHeader());
    put(out, "flags", operation.flags());
    put(out, "dontValidate", operation.dontValidate());
    put(out, "configCond", operation.configCondition());
    put(out, "notify", operation.notifies());
    put(out, "mcgrp", operation.group());
    for (Mode mode : operation.modes()) {
      ObjectNode item = out.putObject(mode.word());
      put(item, "pre", mode.pre());
      put(item, "post", mode.post());
      message(item, "request", mode.request());
      message(item, "reply", mode.reply());
      if (dossier != null) {
        dossier.required(operation, mode, item);
      }
    }
    message(out, "event", operation.event());
  }

  private static void message(ObjectNode out, String key, @Nullable Message message) {
    if (message != null) {
      ObjectNode item = out.putObject(key);
      put(item, "id", message.id());
      item.set(
          "attributes", Json.strings(message.attributes().stream().map(Scalar::text).toList()));
    }
  }

  private <T extends Element> void list(
      ObjectNode out, String key, Named<T> elements, BiConsumer<T, ObjectNode> fill) {
    ArrayNode list = out.putArray(key);
    for (T element : elements) {
      ObjectNode item = list.addObject().put("name", element.name());
      fill.accept(element, item);
      put(item, "doc", element.doc());
      item.put("line", element.span().line());
      timeline.since(element).ifPresent(step -> item.put("since", step.label()));
      if (dossier != null) {
        dossier.element(element, item);
      }
    }
  }

  private static void put(ObjectNode out, String key, @Nullable Object value) {
    if (value instanceof Number number) {
      out.put(key, new BigInteger(number.toString()));
    } else if (value instanceof Boolean flag) {
      if (flag) {
        out.put(key, true);
      }
    } else if (value instanceof List<?> words) {
      if (!words.isEmpty()) {
        out.set(key, Json.strings(words.stream().map(String::valueOf).toList()));
      }
    } else if (value != null && !value.toString().isEmpty()) {
      out.put(key, value.toString());
    }
  }
}
