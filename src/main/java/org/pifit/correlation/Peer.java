package org.pifit.correlation;

import java.util.List;
import java.util.Map;
import org.pifit.base.Fault;
import org.pifit.toml.Toml;

/**
 * A catalogue's correlation, refitted to the same data as a saved model. The two agree on those data, and how far they
 * part elsewhere shows how much a prediction owes to the choice of form.
 */
public record Peer(String id, Map<String, Double> coefficients, Map<String, Double> levels) {
    static List<Peer> read(Toml peers, Toml levels) {
        return peers.keys().stream()
                .map(id -> {
                    if (!Catalogue.has(id)) {
                        throw Fault.UNKNOWN_PEER.at(peers.where(id), id);
                    }
                    Toml table = peers.table(id);
                    table.allow(Catalogue.find(id).coefficients().keySet().toArray(String[]::new));
                    return new Peer(
                            id,
                            table.each(
                                    (own, name) -> Coefficient.read(own, name).value()),
                            levels.numbersByKey(id));
                })
                .toList();
    }

    /** Gives the catalogue's model with these values. */
    public Model model() {
        return Model.of(id, coefficients);
    }
}
