export type Outcome =
  { status: 'ok'; text: string } | { status: 'pending' } | { status: 'error'; message: string };

export type JinjaResult = { where: 'local' | 'server' } & Outcome;
