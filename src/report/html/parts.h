/* What the files of the HTML report share. page.c assembles the parts. */
#ifndef RFA_REPORT_HTML_PARTS_H
#define RFA_REPORT_HTML_PARTS_H

#include "report/report.h"

/* A stretch of the exhibit's text that is an element: a claim, an input, or the place of a finding. */
typedef struct {
    size_t start, end;
    const rfa_claim *claim; /* the gravest one that stands here, or NULL */
    bool flagged;           /* a finding stands here */
} Mark;

typedef struct {
    Buffer *out;
    Arena *arena;
    const rfa_audit *audit;
    const ReportOptions *options;
    const char *id;  /* of the exhibit's element; the IDs inside it start with it */
    VEC(Mark) marks; /* ascending, and none overlaps another */
} HtmlExhibit;

/* Writes `markup` with each $ replaced by the next of the strings, escaped. */
#define HTML(out, markup, ...) html_fill(out, markup, (const char *const[]){__VA_ARGS__})
void html_fill(Buffer *out, const char *markup, const char *const *texts);

void html_collect_marks(HtmlExhibit *exhibit);
/* The ID of the element at `place`; "" if there is none. */
const char *html_mark_id(const HtmlExhibit *exhibit, const rfa_place *place);
const char *html_claim_id(const HtmlExhibit *exhibit, const rfa_claim *claim);

void html_write_summary(const HtmlExhibit *exhibit);
void html_write_findings(const HtmlExhibit *exhibit);
void html_write_source(const HtmlExhibit *exhibit);
void html_write_working(const HtmlExhibit *exhibit);
void html_write_record(const HtmlExhibit *exhibit);

/* report.css and report.js, embedded by the build. */
extern const char HTML_STYLE[], HTML_SCRIPT[];

#endif
