package org.pifit.web;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pifit.base.Remedy;
import org.pifit.base.Resources;
import org.pifit.base.Setting;
import org.pifit.base.Terms;
import org.pifit.correlation.Catalogue;
import org.pifit.correlation.Origin;
import org.pifit.toml.Toml;
import org.pifit.units.Vocabulary;

/**
 * The page's terms: each setting is the control that controls.toml gives it.
 *
 * @param step where the reader is
 * @param fields on the Use step, the quantities that its form has
 */
record Controls(Optional<Step> step, Set<String> fields) implements Terms {
    static final Controls ANYWHERE = new Controls(Optional.empty(), Set.of());

    /**
     * One control.
     *
     * @param term what a sentence calls it, if not by its label
     */
    record Control(Step step, String label, String hint, String term) {}

    private static final Map<String, Control> ALL = Toml.parse("controls.toml", Resources.text("web/controls.toml"))
            .each((all, key) -> {
                Toml own = all.table(key);
                own.allow("step", "label", "hint", "term");
                return new Control(
                        Step.named(own.text("step", "")).orElseThrow(),
                        own.text("label", ""),
                        own.text("hint", ""),
                        own.text("term", ""));
            });

    static Optional<Control> of(Setting setting) {
        return Optional.ofNullable(ALL.get(setting.key()));
    }

    @Override
    public boolean offers(Remedy remedy) {
        return fields.isEmpty()
                ? of(remedy.setting()).isPresent()
                : isAField(remedy)
                        || of(remedy.setting())
                                .filter(control -> control.step == Step.USE)
                                .isPresent();
    }

    private boolean isAField(Remedy remedy) {
        return (remedy.setting() == Setting.SET || remedy.setting() == Setting.VARY)
                && fields.contains(quantity(remedy));
    }

    private static String quantity(Remedy remedy) {
        return remedy.value().split("=", 2)[0];
    }

    /** Only a study that was dropped on the page can hold a setting that has no control. */
    @Override
    public String of(Remedy remedy) {
        if (isAField(remedy)) {
            return "the field \""
                    + Vocabulary.find(quantity(remedy)).map(Columns::described).orElse("Fluid") + '"';
        }
        return of(remedy.setting())
                .map(control -> (!control.term.isEmpty()
                                ? control.term
                                : '"' + control.label + (remedy.value().isEmpty() ? "" : ": " + remedy.value()) + '"')
                        + (control.label.isEmpty() || step.equals(Optional.of(control.step))
                                ? ""
                                : " on the " + control.step.label + " step"))
                .orElseGet(() -> switch (remedy.setting().form()) {
                    case VALUE, FLAG -> "the study's key " + remedy.setting().key();
                    case DELIVERY, JOB -> "the command line";
                });
    }

    /** A model goes by its citation, since its id or its place in the work folder is nowhere on the page. */
    @Override
    public String name(String pathOrId) {
        return pathOrId.endsWith(Origin.Refitted.SUFFIX)
                ? "the refit"
                : Catalogue.has(pathOrId) || pathOrId.contains(".toml") ? Models.name(pathOrId) : pathOrId;
    }
}
