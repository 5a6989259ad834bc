package org.pifit.capillary;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.pifit.base.Fault;
import org.pifit.base.InputException;
import org.pifit.correlation.Catalogue;
import org.pifit.correlation.Correlation;
import org.pifit.correlation.Family;
import org.pifit.correlation.Model;
import org.pifit.data.Constant;
import org.pifit.data.Dataset;
import org.pifit.derive.Conditions;
import org.pifit.fluid.SaturationProperty;
import org.pifit.prediction.TestMatrix;

/**
 * A tube for a flow or a duty, or for the same duty with another refrigerant.
 *
 * @param present the tube that a change of refrigerant starts from, if it was given whole
 * @param tubes the answer first; a change of refrigerant may keep either dimension
 * @param others the answer by each other model of the catalogue that has one
 */
public record Sizing(Model model, boolean retrofit, Optional<Tube> present, List<Tube> tubes, List<Tube> others) {
    /**
     * What to size.
     *
     * @param find absent for whichever dimension is not given
     * @param newFluid absent unless the refrigerant changes
     */
    public record Request(Model model, Optional<TubeDimension> find, Optional<String> newFluid) {}

    static void requireFlowModel(Model model) {
        if (model.correlation().family().equals(Family.COMPRESSOR)) {
            throw Fault.NOT_A_TUBE_MODEL.of(model.id());
        }
        if (!model.requireValues().correlation().predictsMassFlow()) {
            throw Fault.NOT_A_FLOW_MODEL.of(model.id(), model.correlation().predicts());
        }
    }

    /** Sizes for the one row of a matrix. */
    public static Sizing of(TestMatrix tests, Request request) {
        Sizing own = alone(tests, request);
        List<Tube> others = new ArrayList<>();
        for (String id : Catalogue.ids()) {
            Correlation other = Catalogue.find(id);
            if (other.family().equals(request.model.correlation().family()) && !id.equals(request.model.id())) {
                try {
                    others.add(alone(tests, new Request(Model.of(id), request.find, request.newFluid))
                            .tubes
                            .get(0));
                } catch (InputException unsuited) {
                    // A model for another kind of inlet has no answer to show.
                }
            }
        }
        return new Sizing(own.model, own.retrofit, own.present, own.tubes, List.copyOf(others));
    }

    private static Sizing alone(TestMatrix tests, Request request) {
        Model model = request.model;
        requireFlowModel(model);
        Dataset given = tests.data();
        Conditions state = tests.conditions(true);
        if (given.has("m_dot") && given.has("duty")) {
            throw Fault.FLOW_AND_DUTY.of();
        }
        OptionalDouble flow = given.has("m_dot")
                ? OptionalDouble.of(state.value("m_dot"))
                : given.has("duty")
                        ? OptionalDouble.of(state.value("duty") / RefrigeratingEffect.of(state))
                        : OptionalDouble.empty();
        boolean valve = Family.of(model.correlation()).device() == Family.Device.VALVE;
        request.find.filter(found -> valve != (found == TubeDimension.OPENING)).ifPresent(found -> {
            throw Fault.NOT_A_DIMENSION.of(model.id(), found.symbol());
        });
        if (request.newFluid.isPresent()) {
            return retrofit(tests, request, flow);
        }
        if (valve && given.has("opening") == flow.isPresent()) {
            throw Fault.VALVE_OVERGIVEN.of();
        }
        boolean whole = valve ? flow.isEmpty() : request.find.isEmpty() && given.has("L") && given.has("D");
        if (whole && flow.isPresent()) {
            throw Fault.NOTHING_TO_FIND.of();
        }
        if (!whole && flow.isEmpty()) {
            throw Fault.TOO_LITTLE_TO_SIZE.of();
        }
        TubeDimension found = request.find.orElse(
                valve
                        ? TubeDimension.OPENING
                        : given.has("L") && !given.has("D") ? TubeDimension.DIAMETER : TubeDimension.LENGTH);
        return new Sizing(
                model,
                false,
                Optional.empty(),
                List.of(
                        whole
                                ? Tube.given(tests, model, false)
                                : Tube.sized(tests, model, found, flow.getAsDouble(), given.has("duty"))),
                List.of());
    }

    private static Sizing retrofit(TestMatrix tests, Request request, OptionalDouble given) {
        Conditions state = tests.conditions(true);
        double effect = RefrigeratingEffect.of(state);
        Optional<Tube> present =
                given.isPresent() ? Optional.empty() : Optional.of(Tube.given(tests, request.model, true));
        double duty = effect * given.orElseGet(() -> present.orElseThrow().flow());
        // The temperatures carry over; the pressures and properties are the new fluid's own.
        Dataset data = tests.data()
                .without(name -> Conditions.isProperty(name)
                        || name.matches("fluid|m_dot|duty|p_.*|T_(?!suction).*|dh_suction|subcooling"))
                .set(Constant.fluid(request.newFluid.orElseThrow()))
                .cross("T_cond", state.value("T_cond"))
                .cross(
                        "T_evap",
                        Objects.requireNonNull(state.fluid(0))
                                .temperature(SaturationProperty.P_DEW, state.value("p_out")));
        TestMatrix changed =
                tests.on(state.has("subcooling") ? data.cross("subcooling", state.value("subcooling")) : data);
        double flow = duty / RefrigeratingEffect.of(changed.conditions(true));
        List<TubeDimension> ways = request.find.map(List::of).orElseGet(() -> switch (Family.of(
                        request.model.correlation())
                .device()) {
            case VALVE -> List.of(TubeDimension.OPENING);
            // An orifice's length hardly moves its flow.
            case ORIFICE -> List.of(TubeDimension.DIAMETER);
            case TUBE ->
                Stream.of(TubeDimension.LENGTH, TubeDimension.DIAMETER)
                        .filter(found -> data.has(found.other().symbol()))
                        .toList();
        });
        return new Sizing(
                request.model,
                true,
                present,
                (ways.isEmpty() ? List.of(TubeDimension.LENGTH) : ways)
                        .stream()
                                .map(found -> Tube.sized(changed, request.model, found, flow, true))
                                .toList(),
                List.of());
    }
}
