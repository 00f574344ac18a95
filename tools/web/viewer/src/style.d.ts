/** Lets the type checker accept the import of a style sheet, which the bundler handles. */

declare module "*.css";
