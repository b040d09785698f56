// Stands in for Node's `events`: nunjucks derives a class from it that its parser never uses.
module.exports = function EventEmitter() {};
