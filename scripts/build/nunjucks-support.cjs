// All that nunjucks' lexer and parser, as trimmed, need from its lib.js, object.js and nodes.js.
exports.indexOf = (list, item) => list.indexOf(item);

exports.Obj = function (tokens) {
  this.init(tokens);
};

const NODE_FIELDS = {
  And: ['left', 'right'],
  Or: ['left', 'right'],
  Not: ['target'],
  Neg: ['target'],
  Pos: ['target'],
  If: ['cond', 'body', 'else_'],
  Macro: ['name', 'args', 'body'],
  NodeList: ['children'],
  Output: ['children'],
  TemplateData: ['value'],
};

for (const [typename, fields] of Object.entries(NODE_FIELDS)) {
  exports[typename] = function (lineno, colno, ...values) {
    Object.assign(this, { typename, lineno, colno });
    fields.forEach((field, at) => (this[field] = values[at] ?? null));
  };
}
