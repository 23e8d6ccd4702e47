package org.yoctocfa.concrete.internal.machine;

import org.yoctocfa.syntax.internal.core.Instruction;
import org.yoctocfa.syntax.internal.core.Variable;

/** Chooses an op for each instruction of a function. */
final class Translator implements Instruction.Visitor {
  private final LinkedFunction code;
  private final Op[] ops;
  private int count;

  private Translator(LinkedFunction code) {
    this.code = code;
    this.ops = new Op[code.function.code().size()];
  }

  /** Gives the first op. */
  static Op translate(LinkedFunction code) {
    Translator translator = new Translator(code);
    for (Instruction instruction : code.function.code()) {
      instruction.accept(translator);
    }
    Op[] ops = translator.ops;
    for (int i = 0; i < ops.length; i++) {
      int handler = code.function.handler(i);
      ops[i].next = ops[Math.min(i + 1, ops.length - 1)];
      ops[i].handler = handler < 0 ? null : ops[handler];
      ops[i].link(ops);
    }
    return ops[0];
  }

  private void add(Op op) {
    ops[count++] = op;
  }

  @Override
  public void visit(Instruction.Move instruction) {
    add(new VariableOps.Move(instruction));
  }

  @Override
  public void visit(Instruction.Input instruction) {
    add(
        switch (instruction.kind()) {
          case PARAMETER -> new InputOps.Parameter(instruction);
          case THIS -> new InputOps.This(instruction, code.function.header().strict());
          case ARGUMENTS -> new InputOps.Arguments(instruction);
          case REST, COUNT, NEW_TARGET, CALLEE -> new InputOps.Other(instruction);
        });
  }

  @Override
  public void visit(Instruction.Declare instruction) {
    add(
        instruction.variable().isStatic()
            ? new StaticCellOps.Declare(instruction, code.realm)
            : new VariableOps.Declare(instruction));
  }

  @Override
  public void visit(Instruction.Load instruction) {
    Variable variable = code.function.cells().all().get(instruction.cell());
    add(
        variable.isStatic()
            ? new StaticCellOps.Load(instruction, variable, code.realm)
            : new VariableOps.Load(instruction));
  }

  @Override
  public void visit(Instruction.Store instruction) {
    add(
        instruction.assigned().isStatic()
            ? new StaticCellOps.Store(instruction, code.realm)
            : new VariableOps.Store(instruction));
  }

  @Override
  public void visit(Instruction.DeclareGlobal instruction) {
    add(new VariableOps.DeclareGlobal(instruction));
  }

  @Override
  public void visit(Instruction.LoadGlobal instruction) {
    add(new VariableOps.LoadGlobal(instruction, code.realm.global()));
  }

  @Override
  public void visit(Instruction.StoreGlobal instruction) {
    add(new VariableOps.StoreGlobal(instruction, code.realm.global()));
  }

  @Override
  public void visit(Instruction.Unary instruction) {
    add(
        switch (instruction.operator()) {
          case INCREMENT -> new OperatorOps.Count(instruction, 1);
          case DECREMENT -> new OperatorOps.Count(instruction, -1);
          default -> new OperatorOps.Unary(instruction);
        });
  }

  @Override
  public void visit(Instruction.Binary instruction) {
    add(
        switch (instruction.operator()) {
          case ADD -> new OperatorOps.Add(instruction);
          case STRICT_EQUAL -> new OperatorOps.StrictEqual(instruction);
          case LOOSE_EQUAL -> new OperatorOps.LooseEqual(instruction);
          case IN -> new OperatorOps.In(instruction);
          case INSTANCEOF -> new OperatorOps.InstanceOf(instruction, code.realm);
          default -> new OperatorOps.Numeric(instruction);
        });
  }

  @Override
  public void visit(Instruction.NewObject instruction) {
    add(new AllocationOps.NewObject(instruction));
  }

  @Override
  public void visit(Instruction.NewArray instruction) {
    add(new AllocationOps.NewArray(instruction));
  }

  @Override
  public void visit(Instruction.NewClosure instruction) {
    add(new AllocationOps.NewClosure(instruction, code.realm.code(instruction.function())));
  }

  @Override
  public void visit(Instruction.LoadCode instruction) {
    add(new LoadCodeOp(instruction));
  }

  @Override
  public void visit(Instruction.Get instruction) {
    String name = Keys.constantName(instruction.key());
    add(
        name == null
            ? new PropertyOps.Get(instruction)
            : new PropertyOps.GetNamed(instruction, name));
  }

  @Override
  public void visit(Instruction.Put instruction) {
    String name = Keys.constantName(instruction.key());
    add(
        name == null
            ? new PropertyOps.Put(instruction)
            : new PropertyOps.PutNamed(instruction, name));
  }

  @Override
  public void visit(Instruction.Delete instruction) {
    add(new PropertyOps.Delete(instruction));
  }

  @Override
  public void visit(Instruction.Call instruction) {
    add(new CallOps.Call(instruction));
  }

  @Override
  public void visit(Instruction.Construct instruction) {
    add(new CallOps.Construct(instruction));
  }

  @Override
  public void visit(Instruction.Operate instruction) {
    add(new PrimitiveOp(instruction, code.realm));
  }

  @Override
  public void visit(Instruction.Native instruction) {
    add(new CallOps.Native(instruction));
  }

  @Override
  public void visit(Instruction.Jump instruction) {
    add(new ControlOps.Jump(instruction));
  }

  @Override
  public void visit(Instruction.Branch instruction) {
    add(new ControlOps.Branch(instruction));
  }

  @Override
  public void visit(Instruction.Return instruction) {
    add(new ControlOps.Return(instruction, code.kind.allocatesThis()));
  }

  @Override
  public void visit(Instruction.Throw instruction) {
    add(new ControlOps.Throw(instruction));
  }

  @Override
  public void visit(Instruction.Catch instruction) {
    add(new ControlOps.Catch(instruction));
  }

  @Override
  public void visit(Instruction.Fail instruction) {
    add(new ControlOps.Fail(instruction));
  }
}
