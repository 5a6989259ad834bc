package org.pifit;

import org.pifit.plan.TestPlan;
import org.pifit.read.Tables;
import tech.tablesaw.api.Table;

/** The tests to run next. Saving its result writes the workbook to fill in. */
public final class Plan {
    private final TestPlan plan;
    private final Result result;

    Plan(TestPlan plan, Result result) {
        this.plan = plan;
        this.result = result;
    }

    /** Gives each test's conditions, as a table that {@link Pifit#of} reads. */
    public Table tests() {
        return Tables.of(plan.runs().data());
    }

    /** Gives the mean absolute error to expect of the refit after these tests, in per cent. */
    public double expectedError() {
        return plan.planned().expected();
    }

    /** Gives the tables, plots and notes. */
    public Result result() {
        return result;
    }

    @Override
    public String toString() {
        return result.toString();
    }
}
