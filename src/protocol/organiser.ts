/** The messages of the reading line, the chooser, the questions and the Pairs table. */

/** How a file was read. */
export interface ReadingView {
  readonly sentence: string;
  readonly isTable: boolean;
}

export type OrganiserNews = { readonly kind: 'reading'; readonly reading: ReadingView };

export type OrganiserRequest = { readonly kind: 'chooseFormat' };

/** Each side passes these on unopened. */
export interface OrganiserHostMessage {
  readonly type: 'organiser';
  readonly news: OrganiserNews;
}

export interface OrganiserPageMessage {
  readonly type: 'organiser';
  readonly request: OrganiserRequest;
}
