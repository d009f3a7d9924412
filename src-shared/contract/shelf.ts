/** A file or folder in the games folder, as the host sees it. */
export interface ShelfEntry {
  readonly fileName: string;
  readonly title: string;
  /** A zip is `pending` while it is being unpacked. */
  readonly state: 'offered' | 'refused' | 'pending';
  /** Whole sentences: why it is not offered, or what will go wrong for guests. */
  readonly notes: readonly string[];
}
