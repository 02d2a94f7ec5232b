/** A style that gives the text the room of the table of contents, and makes it a container to query. */
export const WIDE_CONTENT = `
.md-sidebar--secondary { display: none !important }
.md-footer { position: static !important }
.md-content { container-type: inline-size }
@media screen and (min-width: 76.25em) { .md-content { max-width: calc(100% - 16rem) !important } }`;
