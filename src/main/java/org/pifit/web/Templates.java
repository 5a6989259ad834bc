package org.pifit.web;

import com.samskivert.mustache.DefaultCollector;
import com.samskivert.mustache.Mustache;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.Iterator;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.pifit.base.Resources;

/** Fills the page's templates. Each value is escaped, unless a template asks for markup that pifit's own renderer has made. */
final class Templates {
    private static final Map<Class<?>, com.samskivert.mustache.Template> COMPILED = new ConcurrentHashMap<>();
    private static final Mustache.Compiler COMPILER = Mustache.compiler()
            .emptyStringIsFalse(true)
            .strictSections(true)
            .withCollector(new DefaultCollector() {
                @Override
                public Iterator<?> toIterator(Object value) {
                    return value instanceof Optional<?> optional
                            ? optional.stream().iterator()
                            : super.toIterator(value);
                }
            })
            .withLoader(name -> new StringReader(text(name)));

    private Templates() {}

    static String name(Class<?> view) {
        return view.getSimpleName().replaceFirst("View$", "").toLowerCase(Locale.ROOT);
    }

    static String text(String name) {
        return Resources.text("web/" + name + ".html");
    }

    static String fill(View view, View.Shared shared) {
        StringWriter out = new StringWriter();
        COMPILED.computeIfAbsent(view.getClass(), type -> COMPILER.compile(text(name(type))))
                .execute(view, shared, out);
        return out.toString();
    }
}
