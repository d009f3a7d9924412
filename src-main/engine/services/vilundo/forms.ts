// What the operator can do to the directory: each action is a form, and what follows from filling it in.
import * as z from 'zod';
import { fieldsOf, section, text, type Setting } from '#shared/contract/fields.ts';
import type { ActionRequest, ActionResult, Register, RegisterAction } from '#shared/contract/rooms.ts';
import { Failure } from '#shared/failure.ts';
import { NAME } from './directory-format.ts';

export interface Action<Subject> extends RegisterAction {
  run(input: ActionRequest['input'], subject: Subject): ActionResult;
}

export function action<Shape extends z.ZodRawShape, Subject = undefined>(
  { form, ...about }: Omit<RegisterAction, 'fields'> & { form: Shape },
  run: (values: z.output<z.ZodObject<Shape>>, subject: Subject) => ActionResult | string,
): Action<Subject> {
  const schema = section(form);
  const fields = fieldsOf(schema);
  return {
    ...about,
    ...(fields.length > 0 && { fields }),
    run(input, subject) {
      const { data, error } = schema.safeParse(input);
      if (error) {
        const [issue] = error.issues;
        const label = fields.find(({ key }) => key === issue?.path[0])?.label;
        throw new Failure(`${label ?? 'The form'} ${issue?.message ?? 'is not filled in'}.`);
      }
      const result = run(data, subject);
      return typeof result === 'string' ? { message: result } : result;
    },
  };
}

/** A register with its actions attached. */
export interface Table {
  view(): Register;
  /** Gives nothing if the action is not one of its own. */
  act(request: ActionRequest): ActionResult | undefined;
}

interface TablePlan<Row> extends Pick<Register, 'id' | 'title' | 'empty' | 'columns'> {
  readonly rows: () => (readonly [id: string, row: Row])[];
  readonly cells: (row: Row) => string[];
  readonly actions: readonly Action<undefined>[];
  readonly rowActions: readonly Action<Row>[];
}

export function table<Row>({ rows, cells, actions, rowActions, ...about }: TablePlan<Row>): Table {
  const asData = ({ id, label, fields, confirm }: RegisterAction): RegisterAction => ({
    id,
    label,
    ...(fields && { fields }),
    ...(confirm && { confirm }),
  });
  return {
    view: () => ({
      ...about,
      rows: rows().map(([id, row]) => ({ id, cells: cells(row) })),
      actions: actions.map(asData),
      rowActions: rowActions.map(asData),
    }),
    act(request) {
      const rowAction = rowActions.find(({ id }) => id === request.action);
      if (!rowAction) return actions.find(({ id }) => id === request.action)?.run(request.input, undefined);
      const found = rows().find(([id]) => id === request.row);
      if (!found) throw new Failure(`That is no longer among the ${about.title.toLowerCase()}: look again.`);
      return rowAction.run(request.input, found[1]);
    },
  };
}

/** A form starts empty, so an empty name is refused where it is used. */
export function nameField(help: string): Setting<string> {
  const rule = z
    .string()
    .trim()
    .refine(
      (name) => name === '' || NAME.test(name),
      'must use only English letters, digits and punctuation',
    );
  return text('', { label: 'Name', help, maxBytes: 32, rule });
}

export const reasonField = text('', {
  label: 'Reason',
  help: 'A note for you, shown beside the ban.',
  maxBytes: 200,
});
