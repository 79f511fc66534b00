import type { Connection } from '@backline/service/subgraph';

/** `seq` rises with each row written. It orders lists, and is what their cursors hold. */
export interface Sequenced {
  seq: number;
}

export interface PersonModel {
  id: string;
  email: string;
  name: string;
  avatarUrl: string | null;
  isArtist: boolean;
  isAdmin: boolean;
  isSuspended: boolean;
  createdAt: Date;
}

export type UserModel = PersonModel;
export type AdminModel = PersonModel;

/** The catalog owns songs and artists, and this service knows them by id alone. */
export interface SongModel {
  id: string;
}

export type ArtistModel = SongModel;

export interface PinModel extends Sequenced {
  id: string;
  personId: string;
  title: string;
  link: string;
  image: string;
  songId: string | null;
  createdAt: Date;
}

export interface CommentModel extends Sequenced {
  id: string;
  personId: string;
  songId: string;
  text: string;
  author: PersonModel;
  createdAt: Date;
}

export interface TagModel {
  value: string;
  isImportant: boolean;
  /** Whether the person whom the request's token names set it. The token's session has yet to be checked. */
  isMine: boolean;
}

export interface PlaylistModel {
  id: string;
  personId: string;
  title: string;
  isPublic: boolean;
  size: number;
  createdAt: Date;
}

export interface PlaylistEntryModel {
  id: string;
  playlistId: string;
  songId: string;
}

export type SearchResultModel = PersonModel | PinModel | PlaylistModel;

export interface Edge<Node> {
  cursor: string;
  node: Node;
}

export type SongEdgeModel = Edge<SongModel>;
export type SongConnectionModel = Connection<SongEdgeModel>;
