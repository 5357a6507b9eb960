package org.invloc.internal.dual.program;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.invloc.api.Clients;
import org.invloc.api.Values;
import org.invloc.internal.api.passes.Chunks;

/** Some of a program's clients, as the clients of a smaller program. */
public final class ClientSubset {
    private final MasterProgram whole;
    private final int[] members;
    private final MasterProgram program;

    public ClientSubset(MasterProgram whole, int[] members) {
        this(whole, members, member -> 1);
    }

    /** Scales each member's weight and bounds by a positive factor of at most one, given by its place among them. */
    public ClientSubset(MasterProgram whole, int[] members, IntToDoubleFunction factors) {
        this.whole = whole;
        this.members = members;
        program = whole.over(pick(whole.clients(), factors));
    }

    private Clients pick(Clients all, IntToDoubleFunction factors) {
        double[][] columns = new double[5][members.length];
        Chunks.run(members.length, (from, to) -> {
            for (int j = from; j < to; j++) {
                double factor = factors.applyAsDouble(j);
                columns[0][j] = factor * all.weight(members[j]);
                columns[1][j] = all.costIncrease(members[j]);
                columns[2][j] = all.costDecrease(members[j]);
                columns[3][j] = factor * all.maxIncrease(members[j]);
                columns[4][j] = factor * all.maxDecrease(members[j]);
            }
        });
        return Clients.builder(members.length)
                .weights(Values.owning(columns[0]))
                .costIncrease(Values.owning(columns[1]))
                .costDecrease(Values.owning(columns[2]))
                .maxIncrease(Values.owning(columns[3]))
                .maxDecrease(Values.owning(columns[4]))
                .build();
    }

    /** Returns the smaller program, whose rows are the caller's to add. */
    public MasterProgram program() {
        return program;
    }

    /**
     * Gives the smaller program the rows that it lacks, with the other clients fixed.
     *
     * @param fixedWeights one for each client of the whole program, and zero for the members
     */
    public void addNewRows(double[] fixedWeights) {
        List<ProgramRow> rows = program.rows();
        for (ProgramRow row : whole.rows().subList(rows.size(), whole.rows().size())) {
            whole.deadline().check();
            addRow(row.balance(Values.owning(fixedWeights)));
        }
    }

    /** Gives the smaller program the first row that it lacks, given how that stands under the other clients alone. */
    public void addRow(ProgramRow.Balance fixed) {
        ProgramRow row = whole.row(program.rows().size());
        program.rows().add(new ProgramRow(pick(row.coefficients()), row.sign(), fixed.shortfall(), fixed.size()));
    }

    /**
     * Returns a program in which the members must make up a share of each row's true shortfall. That estimates the
     * multipliers well even when today's weights nearly satisfy the rows.
     */
    public MasterProgram withShareOfShortfalls(double share) {
        MasterProgram sample = whole.over(program.clients());
        for (ProgramRow row : whole.rows()) {
            whole.deadline().check();
            Values coefficients = pick(row.coefficients());
            ProgramRow.Balance own = new ProgramRow(coefficients, row.sign(), 0, 0)
                    .balance(program.clients().weights());
            double constant = share * row.balance(whole.clients().weights()).shortfall() - own.shortfall();
            sample.rows().add(new ProgramRow(coefficients, row.sign(), constant, own.size()));
        }
        return sample;
    }

    /** Returns the members' entries. */
    public Values pick(Values all) {
        double[] picked = new double[members.length];
        Chunks.run(members.length, (from, to) -> {
            for (int j = from; j < to; j++) {
                picked[j] = all.get(members[j]);
            }
        });
        return Values.owning(picked);
    }

    /** Writes the members' entries to their places among all. */
    public void place(Values picked, double[] all) {
        Chunks.run(members.length, (from, to) -> {
            for (int j = from; j < to; j++) {
                all[members[j]] = picked.get(j);
            }
        });
    }
}
