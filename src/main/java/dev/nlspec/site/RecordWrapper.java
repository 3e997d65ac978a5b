package dev.nlspec.site;

import dev.nlspec.site.text.Doc;
import dev.nlspec.site.text.Html;
import dev.nlspec.site.text.Text;
import freemarker.core.HTMLOutputFormat;
import freemarker.template.ObjectWrapper;
import freemarker.template.SimpleNumber;
import freemarker.template.SimpleScalar;
import freemarker.template.TemplateBooleanModel;
import freemarker.template.TemplateHashModel;
import freemarker.template.TemplateModel;
import freemarker.template.TemplateModelException;
import freemarker.template.TemplateSequenceModel;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Shows templates the components of records and nothing else of Java; texts and docs become HTML.
 */
final class RecordWrapper implements ObjectWrapper {
  private final Map<Class<?>, Map<String, Method>> accessors = new ConcurrentHashMap<>();

  @Override
  public @Nullable TemplateModel wrap(@Nullable Object value) throws TemplateModelException {
    if (value == null) {
      return null;
    }
    if (value instanceof String text) {
      return new SimpleScalar(text);
    }
    if (value instanceof Number number) {
      return new SimpleNumber(number);
    }
    if (value instanceof Boolean truth) {
      return truth ? TemplateBooleanModel.TRUE : TemplateBooleanModel.FALSE;
    }
    if (!(value instanceof Record)) {
      // What a built-in such as ?starts_with returns comes back through here.
      return value instanceof List<?> list ? new Items(list) : (TemplateModel) value;
    }
    Html html =
        value instanceof Text text
            ? Html.of(text)
            : value instanceof Doc doc ? Html.of(doc) : value instanceof Html own ? own : null;
    return html == null
        ? new Components(value)
        : HTMLOutputFormat.INSTANCE.fromMarkup(html.markup());
  }

  private static Map<String, Method> accessorsOf(Class<?> type) {
    Map<String, Method> methods = new HashMap<>();
    for (RecordComponent component : type.getRecordComponents()) {
      Method accessor = component.getAccessor();
      accessor.setAccessible(true);
      methods.put(component.getName(), accessor);
    }
    return methods;
  }

  private final class Items implements TemplateSequenceModel {
    private final List<?> list;

    Items(List<?> list) {
      this.list = list;
    }

    @Override
    public @Nullable TemplateModel get(int index) throws TemplateModelException {
      return index < list.size() ? wrap(list.get(index)) : null;
    }

    @Override
    public int size() {
      return list.size();
    }
  }

  private final class Components implements TemplateHashModel {
    private final Object record;
    private final Map<String, Method> methods;

    Components(Object record) {
      this.record = record;
      this.methods = accessors.computeIfAbsent(record.getClass(), RecordWrapper::accessorsOf);
    }

    @Override
    public @Nullable TemplateModel get(String key) throws TemplateModelException {
      Method accessor = methods.get(key);
      try {
        return accessor == null ? null : wrap(accessor.invoke(record));
      } catch (ReflectiveOperationException e) {
        throw new TemplateModelException(e);
      }
    }

    @Override
    public boolean isEmpty() {
      return false;
    }
  }
}
